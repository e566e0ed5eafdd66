FROM python:3.11-slim-bookworm

# Pango sets the PDFs. The Noto fonts cover scripts beyond Latin, Greek and Cyrillic.
RUN apt-get update \
    && apt-get install -y --no-install-recommends \
       libpango-1.0-0 libpangoft2-1.0-0 libharfbuzz-subset0 fonts-noto-core fonts-noto-cjk \
    && rm -rf /var/lib/apt/lists/*

COPY . /source
RUN pip install --no-cache-dir -c /source/constraints.txt "/source[postgres,s3]" \
    && rm -rf /source \
    && useradd --create-home --uid 10001 attestate \
    && install -d -o attestate -m 700 /data

USER 10001
ENV ATTESTATE_DATA=/data PYTHONUNBUFFERED=1
WORKDIR /data
VOLUME /data
EXPOSE 8000
CMD ["attestate", "serve", "--host", "0.0.0.0"]
