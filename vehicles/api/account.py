from drf_spectacular.utils import extend_schema
from rest_framework import serializers
from rest_framework.request import Request
from rest_framework.response import Response

from vehicles.api.views import PersonalView
from vehicles.models import ApiToken
from vehicles.services.tokens import revoke_token


class TokenSerializer(serializers.ModelSerializer[ApiToken]):
    class Meta:
        model = ApiToken
        fields = read_only_fields = ["id", "name", "created_at", "last_used_on"]


class Tokens(PersonalView):
    serializer_class = TokenSerializer

    @extend_schema(responses=TokenSerializer(many=True))
    def get(self, request: Request) -> Response:
        """Your tokens. A new one is made only on the Account page, so a token cannot breed."""
        return self.paged(self.user.tokens.all())


class OneToken(PersonalView):
    serializer_class = TokenSerializer

    def delete(self, request: Request, token_id: int) -> Response:
        """Revoke the token."""
        revoke_token(self.user, token_id)
        return Response(status=204)
