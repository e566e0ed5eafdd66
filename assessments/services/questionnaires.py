"""An organisation's own questionnaires."""

from dataclasses import replace

from django.db.models import ProtectedError
from django.shortcuts import get_object_or_404

from assessments.calc.questionnaire import Questionnaire
from assessments.models import OwnQuestionnaire
from vehicles.errors import Refused
from vehicles.models import Organisation, User
from vehicles.rights import Right
from vehicles.services.changes import change


def add_questionnaire(
    user: User, organisation: Organisation, questionnaire: Questionnaire, title: str
) -> OwnQuestionnaire:
    title = " ".join(title.split())
    questionnaire = replace(questionnaire, title=title)
    own = OwnQuestionnaire(
        organisation=organisation,
        title=title,
        content=questionnaire.to_json(),
        question_count=len(questionnaire.questions),
        author=user,
    )
    own.clean_fields(exclude=["organisation", "author"])
    with change(user, Right.ORGANISE, organisation) as log:
        check_title(title)
        own.save()
        summary = f"Imported the questionnaire {title}"
        log("questionnaire.imported", summary, questionnaire=own.pk, sha256=questionnaire.sha256)
    return own


def check_title(title: str) -> None:
    if OwnQuestionnaire.objects.filter(title__iexact=title).exists():
        raise Refused(f"There is already a questionnaire named “{title}”. Choose another name.")


def delete_questionnaire(user: User, organisation: Organisation, questionnaire_id: int) -> None:
    with change(user, Right.ORGANISE, organisation) as log:
        own = get_object_or_404(OwnQuestionnaire.objects.all(), pk=questionnaire_id)
        log("questionnaire.deleted", f"Deleted the questionnaire {own}", questionnaire=own.pk)
        try:
            own.delete()
        except ProtectedError:
            raise Refused(f"A report follows “{own}”, so it is kept.") from None
