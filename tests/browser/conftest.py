import pytest
from playwright.sync_api import sync_playwright

from tests.browser.driving import Visitor, launch, serving


def pytest_collection_modifyitems(items):
    for item in items:
        if "browser" in item.fixturenames:
            item.add_marker(pytest.mark.browser)


@pytest.fixture(scope="session")
def browser():
    with sync_playwright() as playwright:
        yield launch(playwright)


@pytest.fixture(scope="session")
def server():
    with serving() as (address, _):
        yield address


@pytest.fixture
def visit(browser):
    """Makes visitors. The test fails if one of them meets a script error or sends a request to another host."""
    visitors = []

    def make(server="", **options):
        visitors.append(Visitor(browser, server, **options))
        return visitors[-1]

    yield make
    for visitor in visitors:
        visitor.close()
    assert [fault for visitor in visitors for fault in visitor.faults] == []


@pytest.fixture
def user(visit, server):
    return visit(server)
