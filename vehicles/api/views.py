"""Base classes that check the right and open the scope, as the page guards do."""

from contextlib import ExitStack
from typing import Any, ClassVar, cast

from django.db.models import QuerySet
from django.http import HttpRequest, HttpResponseBase
from rest_framework.exceptions import MethodNotAllowed, ParseError
from rest_framework.generics import GenericAPIView
from rest_framework.request import Request
from rest_framework.response import Response

from vehicles import access
from vehicles.api.values import refuse_unusable
from vehicles.models import Organisation, User, Vehicle
from vehicles.rights import Right


class PersonalView(GenericAPIView[Any]):
    """For anyone with a token, with no scope open."""

    http_method_names = ["get", "post", "put", "patch", "delete"]
    scopes: ExitStack

    @property
    def user(self) -> User:
        return cast(User, self.request.user)

    def dispatch(self, request: HttpRequest, *args: Any, **kwargs: Any) -> HttpResponseBase:
        with ExitStack() as self.scopes:
            return super().dispatch(request, *args, **kwargs)

    def get_queryset(self) -> Any:
        """Only the schema asks for this, to learn the model behind a view's filters."""
        owners = (getattr(self, "filterset_class", None), self.serializer_class)
        models = (getattr(getattr(owner, "Meta", None), "model", None) for owner in owners)
        return QuerySet(next(filter(None, models), User)).none()

    def valid(self, serializer: Any = None, **options: Any) -> dict[str, Any]:
        """The request's body, checked by that serializer class or the view's own."""
        try:
            refuse_unusable(self.request.data)
        except RecursionError:
            raise ParseError("The JSON is nested too deeply.") from None
        checker = (serializer or self.get_serializer)(data=self.request.data, **options)
        checker.is_valid(raise_exception=True)
        refuse_unusable(checker.validated_data)  # "NaN" passes a field's limits
        return dict(checker.validated_data)

    def asked(self, serializer: Any) -> dict[str, Any]:
        """The same for the query."""
        checker = serializer(data=self.request.query_params)
        checker.is_valid(raise_exception=True)
        refuse_unusable(checker.validated_data)
        return dict(checker.validated_data)

    def one(self, item: Any, status: int = 200) -> Response:
        return Response(self.get_serializer(item).data, status)

    def accepted(self, item: Any) -> Response:
        """For work that has been queued: 202, with the address at which to follow it."""
        shown = self.get_serializer(item).data
        return Response(shown, 202, headers={"Location": shown["url"]})

    def paged(self, items: Any) -> Response:
        """Filtered by the view's filters, and paged under `results`."""
        page = self.paginate_queryset(self.filter_queryset(items))
        return self.get_paginated_response(self.get_serializer(page, many=True).data)


class ScopedView(PersonalView):
    read_right: ClassVar[Right]
    write_right: ClassVar[Right]
    rights: frozenset[Right]
    organisation: Organisation
    subject: access.Subject

    def open(self, right: Right) -> access.Subject:
        raise NotImplementedError

    def initial(self, request: Request, *args: Any, **kwargs: Any) -> None:
        super().initial(request, *args, **kwargs)
        if request.method not in self.allowed_methods:
            raise MethodNotAllowed(str(request.method))
        right = self.read_right if request.method == "GET" else self.write_right
        self.subject = self.open(right)
        self.scopes.enter_context(access.within(self.subject))


class VehicleView(ScopedView):
    """For routes with a `vehicle_id`."""

    read_right = Right.VIEW
    write_right = Right.EDIT
    vehicle: Vehicle

    def open(self, right: Right) -> Vehicle:
        self.vehicle, self.rights = access.open_vehicle(self.user, right, self.kwargs["vehicle_id"])
        self.organisation = self.vehicle.organisation
        return self.vehicle


class OrganisationView(ScopedView):
    """For routes with an `organisation_id`. It opens no vehicle's scope."""

    read_right = write_right = Right.ORGANISE

    def open(self, right: Right) -> Organisation:
        pk = self.kwargs["organisation_id"]
        self.organisation, self.rights = access.open_organisation(self.user, right, pk)
        return self.organisation
