"""Students without browsers: each speaks Streamlit's protocol to a server that the test started."""

import time
from urllib.parse import urlencode

from streamlit.proto.BackMsg_pb2 import BackMsg
from streamlit.proto.ForwardMsg_pb2 import ForwardMsg
from websockets.sync.client import connect

from graphdist.sharing import links

PAGES = ["Build", "Query", "Separators", "Eccentricities", "Wiener_index", "Vertex_cover"]


def own_input(student, round=0):
    """A page, and an input in which every name carries a tag that no other student has."""
    tag, n = f"pupil{student:02}x{round:03}", 8 + student % 7
    page = PAGES[student % len(PAGES)]
    if page in ("Build", "Query"):
        rows = "".join(f"{tag}{j}, {j}, {j * (student + 2) % 17}\n" for j in range(n))
        return tag, page, {"points.source": "text", "points.text": "name, x, y\n" + rows}
    rows = "".join(f"{tag}{j}, {tag}{k}\n" for j in range(n) for k in (j + 1, j + 2) if k < n)
    return tag, page, {"graph.source": "text", "graph.text": "source, target\n" + rows}


def open_lesson(server, page, settings):
    """Returns the seconds until the page was complete, the lesson as it was sent, and any errors."""
    started, sent, errors = time.perf_counter(), "", []
    request = BackMsg()
    request.rerun_script.page_name = page
    request.rerun_script.query_string = urlencode(links.encode(settings))
    address = server.replace("http", "ws") + "/_stcore/stream"
    with connect(address, max_size=None, proxy=None, open_timeout=300, ping_interval=None) as socket:
        socket.send(request.SerializeToString())
        while (message := ForwardMsg.FromString(socket.recv(300))).WhichOneof("type") != "script_finished":
            element = message.delta.new_element
            sent += element.bidi_component.json
            if element.HasField("exception") or 'role="alert"' in element.html.body:
                errors.append(element.exception.message or element.html.body)
    return time.perf_counter() - started, sent, errors
