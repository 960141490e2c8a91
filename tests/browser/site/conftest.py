import fcntl
import os

import pytest

from graphdist.sharing.site.folder import RECORD, write_site
from tests.browser.site.student import Student, hosting


@pytest.fixture(scope="session")
def site(tmp_path_factory):
    """The site's folder. It is built once, however many processes run the tests."""
    base = tmp_path_factory.getbasetemp()
    shared = (base.parent if "PYTEST_XDIST_WORKER" in os.environ else base) / "host"
    shared.mkdir(exist_ok=True)
    with (shared / "lock").open("w") as lock:
        fcntl.flock(lock, fcntl.LOCK_EX)
        if not (shared / "course" / RECORD).exists():
            write_site(shared / "course")
    return shared / "course"


@pytest.fixture(scope="session")
def host(site):
    with hosting(site) as (address, _):
        yield address


@pytest.fixture
def arrive(browser, host):
    """Makes students on their first visit. The test fails on a script error, or a request to another host."""
    students = []

    def make(address=host, **options):
        students.append(Student(browser, address, **options))
        return students[-1]

    yield make
    for student in students:
        student.close()
    assert [fault for student in students for fault in student.faults] == []


@pytest.fixture(scope="module")
def _regular(browser, host):
    student = Student(browser, host)
    yield student.open("Glossary").python_is("ready")
    student.close()


@pytest.fixture
def student(_regular):
    """One whose Python is ready. A module's tests share it, as starting one takes long."""
    yield _regular
    faults, _regular.faults[:] = list(_regular.faults), []
    assert faults == []
