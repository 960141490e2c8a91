"""The settings and the address, when the browser's address lags behind quick clicks."""

from streamlit.testing.v1 import AppTest

from graphdist.sharing import links


def script():
    import streamlit as st

    from graphdist.lessons.catalog import PAGES
    from graphdist.ui import session

    st.button("More", on_click=lambda: session.settings().update({"build.n": session.settings().values["build.n"] + 1}))
    session.read_address(PAGES["Build"])
    session.write_address(PAGES["Build"])


def test_an_address_that_lags_behind_takes_back_no_change():
    app = AppTest.from_function(script, default_timeout=60)
    app.query_params.update(links.encode({"build.n": 0}))
    app.run()
    for lagging in (0, 0, 1, 1, 3):
        app.query_params.update(links.encode({"build.n": lagging}))
        app.button[0].click().run()
    assert app.session_state["settings"].values == {"build.n": 5}
    app.query_params.update(links.encode({"build.n": 40}))
    assert app.run().session_state["settings"].values == {"build.n": 40}
