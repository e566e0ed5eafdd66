"""What many pages need to build their reply."""

import io
import re
from collections.abc import Iterator
from contextlib import contextmanager
from typing import IO, Any

from django.core.exceptions import ValidationError
from django.core.paginator import Page, Paginator
from django.forms import BaseForm
from django.http import FileResponse, HttpRequest

from tabular.errors import InputError
from vehicles.errors import Refused

_OWN_TYPES = {
    "pdf": "application/pdf",
    "docx": "application/vnd.openxmlformats-officedocument.wordprocessingml.document",
    "xlsx": "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet",
    "csv": "text/csv",
    "zip": "application/zip",
}


def attachment(content: bytes | IO[bytes], filename: str) -> FileResponse:
    """A download that no browser will show or run in the site's name."""
    filename = re.sub(r"[\x00-\x1f\x7f/\\]+", "-", filename)
    kind = _OWN_TYPES.get(filename.rpartition(".")[2].lower(), "application/octet-stream")
    file = io.BytesIO(content) if isinstance(content, bytes) else content
    return FileResponse(file, as_attachment=True, filename=filename, content_type=kind)


def page_of(request: HttpRequest, items: Any, size: int = 50) -> Page[Any]:
    """The page that `?page=` asks for, for `parts/pager.html`."""
    return Paginator(items, size).get_page(request.GET.get("page"))


@contextmanager
def refusals_on(form: BaseForm) -> Iterator[None]:
    """Shows a service's refusal on the form, which keeps what was typed."""
    try:
        yield
    except (Refused, InputError) as error:
        form.add_error(None, str(error))
    except ValidationError as error:
        form.add_error(None, " ".join(error.messages))
