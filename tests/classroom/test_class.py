import re
from concurrent.futures import ThreadPoolExecutor

import pytest

from tests.browser.driving import serving
from tests.classroom.clients import open_lesson, own_input


@pytest.mark.slow
def test_thirty_students_each_get_their_own_lesson():
    with serving() as (server, _), ThreadPoolExecutor(30) as pool:

        def attend(student):
            _, page, settings = own_input(student)
            _, lesson, errors = open_lesson(server, page, settings)
            return set(re.findall(r"pupil\d\dx\d{3}", lesson)), errors

        assert list(pool.map(attend, range(30))) == [({own_input(student)[0]}, []) for student in range(30)]
