import shutil

import pytest
from support.runs import finish
from support.studies import small_study


@pytest.fixture(scope="session")
def last_year(tmp_path_factory):
    """A finished study that no test changes."""
    return finish(small_study(tmp_path_factory.mktemp("runs") / "last year"))


@pytest.fixture
def finished(last_year, tmp_path):
    return shutil.copytree(last_year.store.path, tmp_path / "étude 1")
