"""Upload, preview and confirm, for any table. An app brings an `Importer`; the rest is shared."""
