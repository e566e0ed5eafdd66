import io
import logging

import pytest
from django.core.files.uploadedfile import SimpleUploadedFile
from django.test import Client
from PIL import Image

from attestate.logs import JsonFormatter
from tests.support.cast import add_vehicle, client_of
from vehicles.secrets import new_secret
from vehicles.services.vehicles import update_vehicle
from vehicles.storage import DamagedFile, read_blob, save_blob


def test_users_text_stays_text_in_pages_and_headers(cast):
    vehicle = add_vehicle(cast, '<script>alert("x")</script>\r\nX-Added: 1')
    client = client_of(cast.manager)
    page = client.get(f"/vehicles/{vehicle.pk}/trail/")
    assert "<script>alert" not in page.text
    assert "&lt;script&gt;alert" in page.text
    assert "default-src 'none'; script-src 'self';" in page["Content-Security-Policy"]
    download = client.get(f"/vehicles/{vehicle.pk}/trail/?export")
    assert download["Content-Disposition"].startswith("attachment;")
    assert "\n" not in download["Content-Disposition"]


def test_a_form_from_another_site_is_refused(cast):
    client = Client(enforce_csrf_checks=True)
    client.force_login(cast.manager)
    assert client.post("/account/", {"name": "Planted"}).status_code == 403


def test_saving_the_profile_keeps_a_colleagues_edit_of_another_field(cast, visit):
    page = visit(cast.manager)
    page.goto(f"/vehicles/{cast.vehicle.pk}/profile/")
    update_vehicle(cast.administrator, cast.vehicle, domicile="Ireland")
    page.get_by_label("Maximum loan to value").fill("42.5")
    page.get_by_role("button", name="Save").click()
    page.get_by_text("The profile is saved").wait_for()
    cast.vehicle.refresh_from_db()
    assert (cast.vehicle.domicile, cast.vehicle.maximum_ltv) == ("Ireland", 0.425)


def test_a_logo_is_stored_as_a_plain_png_and_bad_branding_changes_nothing(cast):
    Image.new("RGB", (2400, 400)).save(picture := io.BytesIO(), "JPEG")

    def saved(colour, logo):
        form = {"name": "North", "colour": colour, "logo": SimpleUploadedFile("logo", logo)}
        reply = client_of(cast.administrator).post(
            f"/organisations/{cast.organisation.pk}/settings/", form
        )
        cast.organisation.refresh_from_db()
        return reply.text

    assert "hard to read" in saved("#777777", picture.getvalue())  # 4.48 to 1 on white
    assert "cannot be read" in saved("#767676", b"<svg onload='x'/>")
    assert (cast.organisation.name, cast.organisation.logo_sha256) == ("North Capital", "")
    saved("#767676", picture.getvalue())  # 4.54 to 1
    stored = Image.open(io.BytesIO(read_blob(cast.organisation.logo_sha256)))
    assert (stored.format, stored.size) == ("PNG", (1200, 200))


def test_a_damaged_file_is_never_served(settings):
    sha256 = save_blob(b"as published")
    file = settings.DATA_FOLDER / "files" / sha256[:2] / sha256
    file.write_bytes(b"as altered")
    with pytest.raises(DamagedFile):
        read_blob(sha256)
    file.unlink()


def test_logs_hide_secrets():
    secrets = [new_secret("att"), new_secret("lnk"), "hunter2", "1-abc"]
    text = "{} /l/{}/ redis://:{}@redis:6379 /accounts/password/reset/key/{}/".format(*secrets)
    line = JsonFormatter().format(logging.makeLogRecord({"msg": text}))
    assert not [secret for secret in secrets if secret in line]
    assert "redis:6379" in line
