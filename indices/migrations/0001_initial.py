import django.core.validators
import django.db.models.deletion
import django.db.models.functions.text
import django.utils.timezone
from django.db import migrations, models

import indices.models.index


class Migration(migrations.Migration):
    initial = True

    dependencies = [
        ("jobs", "0001_initial"),
        ("vehicles", "0001_initial"),
    ]

    operations = [
        migrations.CreateModel(
            name="PeerIndex",
            fields=[
                (
                    "id",
                    models.BigAutoField(
                        auto_created=True, primary_key=True, serialize=False, verbose_name="ID"
                    ),
                ),
                ("name", models.CharField(max_length=200)),
                ("profile", models.CharField(max_length=40, verbose_name="method")),
                (
                    "currency",
                    models.CharField(
                        blank=True,
                        help_text="Leave it empty for the method’s own.",
                        max_length=3,
                        validators=[
                            django.core.validators.RegexValidator(
                                "\\A[A-Z]{3}\\Z", "Give a three-letter code, such as EUR."
                            )
                        ],
                    ),
                ),
                (
                    "variable_rates",
                    models.BooleanField(
                        default=False,
                        help_text="Only MSCI’s debt fund and direct property methods offer this.",
                        verbose_name="include currency movements",
                    ),
                ),
                (
                    "frozen",
                    models.BooleanField(
                        default=False,
                        help_text="Issued periods then change only to correct a material error within 36 months.",
                        verbose_name="freeze the history",
                    ),
                ),
                (
                    "materiality",
                    models.FloatField(
                        default=0.001,
                        help_text="The least change of a figure that is restated, as a fraction.",
                        validators=[
                            django.core.validators.MinValueValidator(0),
                            django.core.validators.MaxValueValidator(1),
                        ],
                    ),
                ),
                (
                    "code",
                    models.CharField(
                        default=indices.models.index.new_code,
                        editable=False,
                        max_length=24,
                        unique=True,
                    ),
                ),
                (
                    "organisation",
                    models.ForeignKey(
                        on_delete=django.db.models.deletion.PROTECT,
                        related_name="+",
                        to="vehicles.organisation",
                    ),
                ),
            ],
            options={
                "ordering": ["name", "id"],
            },
        ),
        migrations.CreateModel(
            name="Participation",
            fields=[
                (
                    "id",
                    models.BigAutoField(
                        auto_created=True, primary_key=True, serialize=False, verbose_name="ID"
                    ),
                ),
                ("accepted", models.BooleanField(default=False)),
                ("since", models.DateTimeField(default=django.utils.timezone.now)),
                (
                    "vehicle",
                    models.ForeignKey(
                        on_delete=django.db.models.deletion.PROTECT,
                        related_name="+",
                        to="vehicles.vehicle",
                    ),
                ),
                (
                    "index",
                    models.ForeignKey(
                        on_delete=django.db.models.deletion.CASCADE,
                        related_name="+",
                        to="indices.peerindex",
                    ),
                ),
            ],
            options={
                "ordering": ["id"],
            },
        ),
        migrations.CreateModel(
            name="IndexRelease",
            fields=[
                (
                    "id",
                    models.BigAutoField(
                        auto_created=True, primary_key=True, serialize=False, verbose_name="ID"
                    ),
                ),
                ("number", models.PositiveIntegerField()),
                ("as_of", models.DateField()),
                ("asked_by", models.CharField(max_length=500)),
                ("issued_at", models.DateTimeField(null=True)),
                ("figures_sha256", models.CharField(blank=True, max_length=64)),
                ("pdf_sha256", models.CharField(blank=True, max_length=64)),
                ("supplement_sha256", models.CharField(blank=True, max_length=64)),
                ("disclosed", models.JSONField(default=dict)),
                ("weights", models.JSONField(default=dict)),
                (
                    "job",
                    models.ForeignKey(
                        on_delete=django.db.models.deletion.PROTECT, related_name="+", to="jobs.job"
                    ),
                ),
                (
                    "organisation",
                    models.ForeignKey(
                        on_delete=django.db.models.deletion.PROTECT,
                        related_name="+",
                        to="vehicles.organisation",
                    ),
                ),
                (
                    "index",
                    models.ForeignKey(
                        on_delete=django.db.models.deletion.PROTECT,
                        related_name="+",
                        to="indices.peerindex",
                    ),
                ),
            ],
            options={
                "ordering": ["-id"],
            },
        ),
        migrations.CreateModel(
            name="StatedFact",
            fields=[
                (
                    "id",
                    models.BigAutoField(
                        auto_created=True, primary_key=True, serialize=False, verbose_name="ID"
                    ),
                ),
                ("date", models.DateField(null=True)),
                ("key", models.CharField(max_length=40)),
                ("value", models.JSONField()),
                (
                    "vehicle",
                    models.ForeignKey(
                        on_delete=django.db.models.deletion.PROTECT,
                        related_name="+",
                        to="vehicles.vehicle",
                    ),
                ),
            ],
        ),
        migrations.AddConstraint(
            model_name="peerindex",
            constraint=models.UniqueConstraint(
                models.F("organisation"),
                django.db.models.functions.text.Lower("name"),
                name="index_name_once",
            ),
        ),
        migrations.AddConstraint(
            model_name="participation",
            constraint=models.UniqueConstraint(
                models.F("index"), models.F("vehicle"), name="participation_once"
            ),
        ),
        migrations.AddConstraint(
            model_name="indexrelease",
            constraint=models.UniqueConstraint(
                models.F("index"), models.F("number"), name="release_number_once"
            ),
        ),
        migrations.AddConstraint(
            model_name="statedfact",
            constraint=models.UniqueConstraint(
                models.F("vehicle"), models.F("key"), models.F("date"), name="fact_once_a_day"
            ),
        ),
        migrations.AddConstraint(
            model_name="statedfact",
            constraint=models.UniqueConstraint(
                models.F("vehicle"),
                models.F("key"),
                condition=models.Q(("date", None)),
                name="undated_fact_once",
            ),
        ),
    ]
