from typing import Any

from drf_spectacular.openapi import AutoSchema
from drf_spectacular.types import OpenApiTypes

from vehicles.api.errors import ErrorReplySerializer

# For `extend_schema(responses=...)` on a download.
FILE = {(200, "*/*"): OpenApiTypes.BINARY}


class Schema(AutoSchema):
    """Adds the error shape to every operation, and groups operations by what they act on."""

    def _get_response_bodies(self, direction: Any = "response") -> Any:
        untyped: Any = super()
        replies = untyped._get_response_bodies(direction)
        error = untyped._get_response_for_code(ErrorReplySerializer, "4XX", direction=direction)
        return {**replies, "4XX": {**error, "description": "The request was not carried out."}}

    def get_tags(self) -> list[str]:
        words = [word for word in self.path.split("/")[3:] if word and "{" not in word]
        nested = len(words) > 1 and words[0] in ("vehicles", "organisations")
        return [words[nested].replace("-", " ")]

    def get_operation_id(self) -> str:
        words = [word for word in self.path.split("/")[3:] if word]
        named = ("one" if "{" in word else word.replace("-", "_") for word in words)
        return "_".join([self.method.lower(), *named])
