# shellcheck shell=bash
# A Docker engine of this run's own for the Testcontainers test, which needs no registry, touches
# no network settings, and leaves any other engine on the machine alone.

dockerd_pid=

# start_docker FOLDER: keeps the engine's socket and data there, and points clients at it.
start_docker() {
  export DOCKER_HOST=unix://$1/docker.sock
  export TESTCONTAINERS_RYUK_DISABLED=true
  export TESTCONTAINERS_CHECKS_DISABLE=true
  export TESTCONTAINERS_HOST_OVERRIDE=localhost
  echo '{}' >"$1/daemon.json"
  # The vfs driver works on any file system, and the image is small.
  PATH=$PATH:/usr/sbin:/sbin dockerd --host "$DOCKER_HOST" --config-file "$1/daemon.json" \
    --data-root "$1/data" --exec-root "$1/exec" --pidfile "$1/dockerd.pid" --storage-driver vfs \
    --bridge none --iptables=false --ip-forward=false --ip-masq=false >"$1/dockerd.log" 2>&1 &
  dockerd_pid=$!
  for _ in {1..120}; do
    docker version >/dev/null 2>&1 && return
    kill -0 "$dockerd_pid" 2>/dev/null || break
    sleep 1
  done
  cat "$1/dockerd.log" >&2
  echo "dockerd did not start" >&2
  return 1
}

stop_docker() {
  if [[ -n $dockerd_pid ]]; then
    kill "$dockerd_pid" 2>/dev/null || true
    wait "$dockerd_pid" || true
    dockerd_pid=
  fi
}

# import_test_image FOLDER: makes an image with a shell, tar and the C libraries, but no Java.
import_test_image() {
  export PM_TEST_IMAGE=pm-test-base:local
  mkdir -p "$1/debs" "$1/root/tmp"
  chmod 1777 "$1/root/tmp"
  (cd "$1/debs" && apt-get -qq -o Acquire::Retries=3 -o APT::Sandbox::User=root download \
    coreutils dash gzip libacl1 libattr1 libc-bin libc6 libgcc-s1 libgmp10 libpcre2-8-0 \
    libselinux1 libstdc++6 tar zlib1g)
  local deb
  for deb in "$1"/debs/*.deb; do
    dpkg -x "$deb" "$1/root"
  done
  tar -c -C "$1/root" . | docker import - "$PM_TEST_IMAGE"
}
