"""Settings. None is required; docs/operations.md lists the environment variables."""

from attestate.settings.accounts import *  # noqa: F403
from attestate.settings.api import *  # noqa: F403
from attestate.settings.backends import *  # noqa: F403
from attestate.settings.security import *  # noqa: F403
from attestate.settings.web import *  # noqa: F403
