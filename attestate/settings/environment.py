"""What the other settings are derived from."""

import environ

from attestate.home import data_folder

env = environ.Env()
DATA = data_folder()
