import boto3
from moto.server import ThreadedMotoServer

from vehicles.storage import save_blob


def test_files_go_to_a_bucket_and_come_back_from_it(cast, this_site, new_site, tmp_path):
    sha256 = save_blob(b"board minutes")
    this_site.run("backup", tmp_path / "folder.zip")
    server = ThreadedMotoServer("127.0.0.1", 0, verbose=False)
    server.start()
    try:
        address = f"http://127.0.0.1:{server.get_host_and_port()[1]}"
        keys = {"aws_access_key_id": "test", "aws_secret_access_key": "test"}
        s3 = boto3.client("s3", endpoint_url=address, region_name="us-east-1", **keys)
        s3.create_bucket(Bucket="documents")
        site = new_site(
            ATTESTATE_S3_BUCKET="documents",
            ATTESTATE_S3_ENDPOINT=address,
            AWS_EC2_METADATA_DISABLED="true",
            **{name.upper(): value for name, value in keys.items()},
        )
        site.run("restore", tmp_path / "folder.zip")
        stored = s3.get_object(Bucket="documents", Key=f"{sha256[:2]}/{sha256}")
        assert stored["Body"].read() == b"board minutes"
        assert not (site.folder / "files").exists()
        site.run("backup", tmp_path / "bucket.zip")
    finally:
        server.stop()

    again = new_site(sqlite=True)
    again.run("restore", tmp_path / "bucket.zip")
    assert (again.folder / "files" / sha256[:2] / sha256).read_bytes() == b"board minutes"
