# Sourced by the scripts of build-aux: the Debian packages that they need.

RUN_PACKAGES="
  gcc libc6-dev meson ninja-build pkgconf gettext
  libgtk-4-dev libadwaita-1-dev libglib2.0-dev-bin libxml2-utils
  libxml2-dev libjson-glib-dev libarchive-dev libuchardet-dev libstemmer-dev zlib1g-dev libmd4c-dev
  libgsl-dev libqhull-dev libopenblas-dev libigraph-dev
  adwaita-icon-theme fonts-cantarell librsvg2-common shared-mime-info desktop-file-utils"

TEST_PACKAGES="
  clang clang-format clang-tidy mypy flake8 locales libgtk-4-bin
  appstream mandoc bash-completion libglib2.0-bin git
  xvfb xauth dbus dbus-x11 at-spi2-core xdotool xclip openbox weston gir1.2-gtk-4.0
  python3-pytest python3-pyatspi python3-pil python3-numpy python3-scipy python3-sklearn
  python3-networkx python3-igraph poppler-utils librsvg2-bin"

DEB_PACKAGES="build-essential debhelper lintian"

# Installs those of the named packages that are missing. Where apt is not the package manager, lists
# them and carries on, so that meson can say what is really absent.
install_packages() {
  if ! command -v apt-get >/dev/null || ! command -v dpkg-query >/dev/null; then
    echo "This is not Debian. If the build fails, install your system's equivalents of: $*" >&2
    return
  fi

  missing=
  for package in "$@"; do
    dpkg-query -W -f '${db:Status-Status}\n' "$package" 2>/dev/null | grep -qx installed ||
      missing="$missing $package"
  done
  [ -n "$missing" ] || return 0

  sudo=
  if [ "$(id -u)" != 0 ]; then
    sudo=sudo
    if ! command -v sudo >/dev/null; then
      echo "As root, run: apt-get install --no-install-recommends$missing" >&2
      exit 1
    fi
  fi
  echo "Installing:$missing" >&2
  # One unreachable source need not matter, and the install says so if it does.
  $sudo apt-get update -qq >&2 || true
  $sudo env DEBIAN_FRONTEND=noninteractive apt-get install -y -qq --no-install-recommends $missing >&2
}
