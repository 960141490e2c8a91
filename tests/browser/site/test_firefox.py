"""An exported page and the site, in Firefox."""

import pytest

from graphdist.sharing.export import export_html
from tests.browser.site.firefox import PROGRAM, firefox
from tests.browser.site.student import AT_REST
from tests.lessons.playing import played

pytestmark = [pytest.mark.browser, pytest.mark.skipif(PROGRAM is None, reason="Firefox is not installed")]
END = "\ue010"
VERTICES = "document.querySelectorAll('[data-panel=graph] [data-ref^=v]').length"


def test_an_exported_page_and_the_site(host, tmp_path):
    lesson = played("eccentricities", {})
    (tmp_path / "lesson.html").write_text(export_html(lesson), encoding="utf-8")
    with firefox(tmp_path / "profile") as fox:
        for address in ((tmp_path / "lesson.html").as_uri(), f"{host}/Eccentricities"):
            fox.open(address)
            fox.wait_for(f"{VERTICES} === 14")
            fox.press(END)
            fox.wait_for(f"document.querySelector('.gd-player').dataset.step === '{lesson['steps'][-1]['id']}'")
        fox.run("""{
            const menu = document.querySelector(".gd-sidebar select");
            menu.value = "Petersen graph";
            menu.dispatchEvent(new Event("change"));
        }""")
        fox.wait_for(f"{VERTICES} === 10 && ({AT_REST})()")
        fox.wait_for("document.body.dataset.offline === 'kept'")
        assert fox.errors == []
