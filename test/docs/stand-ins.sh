# What the manual's commands mean in a scratch folder. $ROOT is the checkout.
# Each failure exits outright, since `set -e` overlooks one that comes before &&.
set -euo pipefail

fail() {
  echo "failed: $*" >&2
  exit 1
}

dripfront() {
  if [ "$1" = serve ]; then serve_briefly "$@"; else node "$ROOT/dist/node/dripfront.js" "$@" || fail dripfront "$@"; fi
}

# On a free port, in case the usual one is taken.
serve_briefly() {
  node "$ROOT/dist/node/dripfront.js" "$@" --port 0 >serve.log &
  until grep -qs 'http://' serve.log; do
    kill -0 $! || fail dripfront "$@"
    sleep 0.1
  done
  kill $!
}

npx() {
  if [ "$1" = dripfront ]; then "$@"; else [ -e "$ROOT/node_modules/.bin/$1" ] || fail npx "$@"; fi
}

# CI and test/install run the installs. The scripts take minutes, so they need only exist.
npm() {
  case "$1" in
    ci | install | pack) ;;
    test) has_script test ;;
    run) has_script "$2" ;;
    *) fail npm "$@" ;;
  esac
}

has_script() {
  [ "$(cd "$ROOT" && node -p "'$1' in require('./package.json').scripts")" = true ] || fail npm run "$1"
}
