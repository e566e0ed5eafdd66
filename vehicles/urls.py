from django.urls import include, path

from vehicles.views import account, joining, organisation, people, trail, vehicle

_vehicle = [
    path("profile/", vehicle.profile, name="vehicle-profile"),
    path("people/", people.of_vehicle, name="vehicle-people"),
    path("people/<int:grant_id>/revoke/", people.revoke, name="vehicle-revoke"),
    path(
        "invitations/<int:invitation_id>/withdraw/",
        people.uninvite_from_vehicle,
        name="vehicle-uninvite",
    ),
    path("trail/", trail.of_vehicle, name="vehicle-trail"),
]

_organisation = [
    path("", vehicle.listing, name="organisation"),
    path("vehicles/new/", vehicle.create, name="vehicle-create"),
    path("people/", people.of_organisation, name="organisation-people"),
    path("people/<int:person_id>/remove/", people.remove, name="organisation-remove"),
    path(
        "invitations/<int:invitation_id>/withdraw/", people.uninvite, name="organisation-uninvite"
    ),
    path("settings/", organisation.settings, name="organisation-settings"),
    path("trail/", trail.of_organisation, name="organisation-trail"),
]

urlpatterns = [
    path("setup/", joining.first_run, name="first-run"),
    path("invitations/<slug:secret>/", joining.invitation, name="invitation"),
    path("account/", account.account, name="account"),
    path("account/tokens/<int:token_id>/revoke/", account.revoke_token, name="token-revoke"),
    path("vehicles/<int:vehicle_id>/", include(_vehicle)),
    path("organisations/<int:organisation_id>/", include(_organisation)),
]
