"""The Answers and Questionnaire tables, with their usual names in four languages."""

from tabular.layout import Column, Layout

TEXT_LENGTH = 5000  # of a reason or a comment
ID_LENGTH = 80

ANSWER_NAMES = {
    "yes": ("Y", "True", "1", "Compliant", "Complied", "Met", "Fully", "Ja", "J", "Wahr",
            "Erfüllt", "Waar", "Voldaan", "Oui", "O", "Vrai", "Conforme"),
    "no": ("N", "False", "0", "Not compliant", "Non-compliant", "Not met", "Not at all", "Nein",
           "Falsch", "Nicht erfüllt", "Nee", "Neen", "Onwaar", "Niet voldaan", "Non", "Faux",
           "Non conforme"),
    "partly": ("P", "Partial", "Partially", "In part", "Partly met", "Partially compliant",
               "Teilweise", "Zum Teil", "Teilweise erfüllt", "Gedeeltelijk", "Deels", "Ten dele",
               "Partiellement", "Partiel", "En partie"),
    "not_applicable": ("N/A", "Does not apply", "Not relevant", "Nicht zutreffend", "n. z.",
                       "Nicht anwendbar", "Trifft nicht zu", "Entfällt", "Niet van toepassing",
                       "n.v.t.", "Sans objet", "S/O", "Non applicable"),
}  # fmt: skip
LEVEL_NAMES = {
    "requirement": ("Required", "Mandatory", "Must", "Anforderung", "Pflicht", "Vereiste", "Eis",
                    "Verplicht", "Exigence", "Obligatoire"),
    "recommendation": ("Recommended", "Empfehlung", "Empfohlen", "Aanbeveling", "Aanbevolen",
                       "Recommandation", "Recommandé"),
    "best_practice": ("Good practice", "Bewährte Praxis", "Beste praktijk", "Bonne pratique",
                      "Bonnes pratiques", "Meilleure pratique"),
}  # fmt: skip
APPLIES_NAMES = {
    "both": ("All", "Any", "Open and closed", "Open, closed", "Alle", "Beide", "Tous", "Les deux"),
    "open": ("Open end", "Open ended", "Offen", "Open einde", "Ouvert"),
    "closed": ("Closed end", "Closed ended", "Geschlossen", "Gesloten", "Fermé"),
}
REPORT_NAMES = {
    "both": ("All", "Any", "Annual and interim", "Alle", "Beide", "Tous", "Les deux"),
    "annual": ("Annual report", "Jahresbericht", "Jaarverslag", "Annuel"),
    "interim": ("Interim report", "Zwischenbericht", "Tussentijds", "Intermédiaire"),
}

ANSWERS = Layout(
    "Answers",
    (
        Column("question", aliases=("Question id", "Id", "Frage", "Vraag")),
        Column("answer", "choice", choices=ANSWER_NAMES, blank=True,
               aliases=("Response", "Antwort", "Antwoord", "Réponse")),
        Column("reason", required=False, max_length=TEXT_LENGTH,
               aliases=("Explanation", "Justification", "Begründung", "Grund", "Erläuterung",
                        "Reden", "Toelichting", "Raison", "Motif", "Explication")),
        Column("comment", required=False, max_length=TEXT_LENGTH,
               aliases=("Note", "Remark", "Kommentar", "Bemerkung", "Opmerking", "Commentaire",
                        "Remarque")),
        Column("confirmed", "boolean", required=False,
               aliases=("Bestätigt", "Bevestigd", "Confirmé")),
        # The columns below are those of an export, which help the person who fills it in.
        *(Column(key, required=False) for key in (
            "version", "module", "section", "statement", "level", "guideline", "guidance",
            "evidence", "status",
        )),
    ),
    aliases=("Responses", "Antworten", "Antwoorden", "Réponses"),
    allow_empty=True,
)  # fmt: skip

QUESTIONNAIRE = Layout(
    "Questionnaire",
    (
        Column("module", max_length=ID_LENGTH - 20, aliases=("Modul", "Onderdeel")),
        Column("id", max_length=ID_LENGTH,
               aliases=("Question id", "No", "Number", "Nr", "Nummer", "Numéro")),
        Column("question", max_length=TEXT_LENGTH, aliases=("Statement", "Text", "Frage", "Vraag")),
        Column("level", "choice", choices=LEVEL_NAMES,
               aliases=("Type", "Stufe", "Art", "Niveau", "Soort")),
        Column("section", required=False, max_length=200,
               aliases=("Topic", "Abschnitt", "Sectie", "Thème")),
        Column("applies_to", "choice", required=False, choices=APPLIES_NAMES,
               aliases=("Structure", "Gilt für", "Van toepassing op", "S'applique à")),
        Column("reports", "choice", required=False, choices=REPORT_NAMES,
               aliases=("Bericht", "Verslag", "Rapport")),
        Column("reference", required=False, max_length=200,
               aliases=("Guideline", "Ref", "Referenz", "Referentie")),
        Column("guidance", required=False, max_length=TEXT_LENGTH,
               aliases=("Help", "Hinweis", "Erläuterung", "Toelichting", "Aide")),
    ),
    aliases=("Questions", "Fragebogen", "Vragenlijst"),
)  # fmt: skip
