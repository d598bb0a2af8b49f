#!/usr/bin/env bash
# Sets up Mosquitto for baja: the team's key as the password, and a certificate for TLS.
set -euo pipefail

fail() {
  echo "$1" >&2
  exit 2
}

usage="Give each name and address that the broker is reached by: baja key | sudo $0 pit.local 192.168.4.2"
[ $# -gt 0 ] || fail "$usage"
folder=${MOSQUITTO_DIR:-/etc/mosquitto}
[ -w "$folder/conf.d" ] || fail "$folder/conf.d cannot be written; install mosquitto, and use sudo."

names=DNS:localhost,IP:127.0.0.1
for host in "$@"; do
  if [[ $host =~ ^[0-9]+(\.[0-9]+){3}$ || $host =~ ^[0-9A-Fa-f]*:[0-9A-Fa-f]*:[0-9A-Fa-f:]*$ ]]; then
    names+=",IP:$host"
  elif [[ $host =~ ^[A-Za-z0-9][A-Za-z0-9.-]*$ ]]; then
    names+=",DNS:$host"
  else
    fail "$usage"
  fi
done

[ ! -t 0 ] || echo "Type the team's key, then Enter:" >&2
read -r key || true
key=${key%$'\r'}
[ ${#key} -ge 8 ] || fail "No key was given, and nothing was changed; pipe in the one that 'baja key' shows."

umask 077
# Hashed in place, because other users can see a password in a command line.
printf 'baja:%s\n' "$key" >"$folder/baja.passwd"
mosquitto_passwd -U "$folder/baja.passwd"

# Self-signed, so it is its own authority, and holds on a Pi whose clock is wrong.
made=$(openssl req -x509 -newkey ec -pkeyopt ec_paramgen_curve:prime256v1 -nodes -days 7300 \
  -subj /CN=baja -addext "subjectAltName=$names" \
  -keyout "$folder/baja.key" -out "$folder/baja.crt" 2>&1) || fail "$made"

sed "s|/etc/mosquitto|$folder|" "$(dirname "$0")/baja.conf" >"$folder/conf.d/baja.conf"
chmod 644 "$folder/baja.crt" "$folder/conf.d/baja.conf"
if [ "$(id -u)" = 0 ]; then
  chown mosquitto: "$folder/baja.passwd" "$folder/baja.key"
fi
echo "Now run 'sudo systemctl restart mosquitto'. For TLS, copy $folder/baja.crt to the car and the pit." >&2
