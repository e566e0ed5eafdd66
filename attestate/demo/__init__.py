"""The invented vehicles of `attestate demo`, entered through the same services as real ones."""
