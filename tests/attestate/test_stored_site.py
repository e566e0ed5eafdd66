"""What the first release stored must open in every later one. Never remake the archive."""

import json
from pathlib import Path

ARCHIVE = Path(__file__).parent / "stored/demo-1.0.0.zip"

# Runs in the restored site. It follows every link that the auditor has, two clicks deep.
TOUR = """
import hashlib, json, re
from django.test import Client
from tests.support.cast import api_of
from vehicles.models import User

auditor = User.objects.get(email="auditor@demo.example")
pages, api = Client(HTTP_HOST="localhost"), api_of(auditor)
pages.force_login(auditor)
statuses, ahead = {}, ["/reviews/", "/portal/", "/vehicles/1/", "/vehicles/1/reports/"]
for depth in range(3):
    found = []
    for address in ahead:
        kind = re.sub(r"figures/.*|modules/.*|rows/.*", "", address)
        if kind not in statuses:
            reply = pages.get(address, follow=True)
            statuses[kind] = reply.status_code
            if not reply.streaming:
                found += re.findall(r'href="(/vehicles/1/[^"?#]*)"', reply.text)
    ahead = found

def intact(document):
    file = api.get(document["download_url"], HTTP_HOST="localhost")
    return hashlib.sha256(b"".join(file)).hexdigest() == document["sha256"]

documents = api.get("/api/v1/documents/", HTTP_HOST="localhost").json()["results"]
print(json.dumps({"statuses": statuses, "documents": [intact(each) for each in documents]}))
"""


def test_a_backup_of_the_first_release_opens_whole(new_site):
    site = new_site()
    site.run("restore", ARCHIVE)
    assert site.run("manage", "check_trail").stdout.count(": whole,") == 2
    seen = json.loads(site.python(TOUR))
    assert len(seen["statuses"]) > 25
    assert set(seen["statuses"].values()) == {200}, seen["statuses"]
    assert seen["documents"] == [True] * 6
