import django.db.models.deletion
from django.db import migrations, models


class Migration(migrations.Migration):
    initial = True

    dependencies = [
        ("vehicles", "0001_initial"),
    ]

    operations = [
        migrations.CreateModel(
            name="PropertyTable",
            fields=[
                (
                    "id",
                    models.BigAutoField(
                        auto_created=True, primary_key=True, serialize=False, verbose_name="ID"
                    ),
                ),
                (
                    "kind",
                    models.CharField(
                        choices=[
                            ("properties", "Properties"),
                            ("benchmark", "Property benchmark"),
                            ("financing", "Financing"),
                        ],
                        max_length=12,
                    ),
                ),
                ("sha256", models.CharField(max_length=64)),
                ("rows", models.PositiveIntegerField(help_text="0 once the table is removed.")),
                ("file_name", models.TextField(blank=True)),
                ("summary", models.CharField(max_length=200)),
                ("actor", models.TextField()),
                ("at", models.DateTimeField(auto_now_add=True)),
                (
                    "vehicle",
                    models.ForeignKey(
                        on_delete=django.db.models.deletion.PROTECT,
                        related_name="+",
                        to="vehicles.vehicle",
                    ),
                ),
            ],
            options={
                "ordering": ["-id"],
            },
        ),
        migrations.CreateModel(
            name="PropertyPolicy",
            fields=[
                (
                    "id",
                    models.BigAutoField(
                        auto_created=True, primary_key=True, serialize=False, verbose_name="ID"
                    ),
                ),
                (
                    "method",
                    models.CharField(
                        choices=[
                            ("inrev", "INREV asset level method"),
                            ("msci", "MSCI direct property method"),
                        ],
                        default="inrev",
                        max_length=8,
                    ),
                ),
                (
                    "conversion",
                    models.CharField(
                        choices=[("fixed", "Fixed rates"), ("variable", "Variable rates")],
                        default="fixed",
                        help_text="For properties in another currency. Fixed rates leave currency movements out.",
                        max_length=8,
                        verbose_name="exchange rates",
                    ),
                ),
                (
                    "disclosure",
                    models.CharField(
                        choices=[
                            ("none", "Nothing"),
                            ("portfolio", "Portfolio totals"),
                            ("properties", "Portfolio totals and each property"),
                        ],
                        default="none",
                        help_text="With each property, the PDF also carries every row of property data, so that investors can recompute the figures. With totals alone, it carries none.",
                        max_length=12,
                        verbose_name="the performance disclosure shows",
                    ),
                ),
                (
                    "vehicle",
                    models.ForeignKey(
                        on_delete=django.db.models.deletion.PROTECT,
                        related_name="+",
                        to="vehicles.vehicle",
                    ),
                ),
            ],
            options={
                "constraints": [
                    models.UniqueConstraint(fields=("vehicle",), name="one_property_policy")
                ],
            },
        ),
    ]
