# shellcheck shell=sh disable=SC2034,SC2154
# What glcd and glcdstudio share: finding Java, the bundles and the class archives. They set $home and define fail.
# Every start runs this, so the usual way through it starts as few programs as it can.

oldest_java=17
bundle_list=$home/configuration/org.eclipse.equinox.simpleconfigurator/bundles.info
case $home in
  *.app/Contents/Eclipse) mac=true ;;
  *) mac=false ;;
esac
case $home in
  *:*) fail "Java cannot run a program whose path holds a colon. Move or rename $home." ;;
esac

# Sets $jar to the bundle $1, which may be a pattern. A release that was unpacked over an older one leaves two, and
# then the one counts that the IDE's list names.
find_bundle() {
  # shellcheck disable=SC2086
  set -- "$home"/plugins/$1_*.jar
  jar=$1
  [ $# -gt 1 ] || return 0
  for jar; do
    ! grep -qsF "plugins/${jar##*/}," "$bundle_list" || return 0
  done
}

no_java() {
  if $mac; then
    advice="Install it, for example from https://adoptium.net,"
  else
    advice="Install it (on Debian, Ubuntu and Raspberry Pi OS: sudo apt install default-jre),"
  fi
  fail "GLCD Studio needs Java $oldest_java or later, but $1. $advice or set JAVA_HOME to its folder."
}

# The Finder gives a program none of the user's shell settings, and /usr/bin/java is there even when Java is not.
mac_java() {
  for found in "$(PATH=$PATH:/usr/libexec java_home -v "$oldest_java+" 2>/dev/null)" /opt/homebrew/opt/openjdk \
      /usr/local/opt/openjdk; do
    if [ -n "$found" ] && [ -x "$found/bin/java" ]; then
      echo "$found/bin/java"
      return
    fi
  done
}

read_release() {
  [ -r "$java_home/release" ] || return 0
  while IFS='="' read -r key _ value _; do
    case $key in
      JAVA_VERSION) java_version=$value ;;
      JAVA_RUNTIME_VERSION) java_build=$value ;;
      OS_ARCH) java_arch=$value ;;
    esac
  done <"$java_home/release"
}

# A version manager's stand-in for java has no release file beside it.
ask_java() {
  while read -r key _ value; do
    case $key in
      java.home) java_home=$value ;;
      java.version) java_version=$value ;;
      java.runtime.version) java_build=$value ;;
      os.arch) java_arch=$value ;;
      user.home) account_home=$value ;;
    esac
  done <<END
$("$java" -XshowSettings:properties -version 2>&1 </dev/null)
END
}

# Sets $java, $java_home, $java_major, $java_arch and $options, or fails.
find_java() {
  if [ -n "${JAVA_HOME:-}" ]; then
    java=$JAVA_HOME/bin/java
    [ -x "$java" ] || no_java "JAVA_HOME is $JAVA_HOME, which has no bin/java"
  else
    java=$(command -v java)
    if $mac && [ "${java:-/usr/bin/java}" = /usr/bin/java ]; then
      java=$(mac_java)
    fi
    [ -n "$java" ] || no_java "none was found"
  fi
  java_home=$(readlink -f "$java")
  java_home=${java_home%/bin/java}
  java_version='' java_build='' java_arch=''
  read_release
  [ -n "$java_version" ] || ask_java
  java_major=${java_version#1.}
  java_major=${java_major%%[!0-9]*}
  [ -n "$java_major" ] || no_java "$java does not run"
  [ "$java_major" -ge $oldest_java ] || no_java "$java is Java $java_major"

  user_options="${JAVA_OPTS:-} ${JDK_JAVA_OPTIONS:-} ${JAVA_TOOL_OPTIONS:-} ${_JAVA_OPTIONS:-}"
  options=-Djava.awt.headless=true
  case $user_options in
    *-XX:+Use*GC*) ;;
    *) options="$options -XX:+UseSerialGC" ;;
  esac
  # Later Javas warn of native libraries unless they are allowed.
  [ "$java_major" -lt 22 ] || options="$options --enable-native-access=ALL-UNNAMED"
}

# Java takes the home folder from the password file. Sets $user_home to the one that it is to be told instead, if any.
# shellcheck disable=SC3067
find_user_home() {
  user_home=
  case $user_options in
    *-Duser.home=*) return ;;
  esac
  case ${HOME:-} in
    /*) [ -d "$HOME" ] || return ;;
    *) return ;;
  esac
  # Root may write anywhere, but under sudo it must leave nothing in someone else's folder.
  if [ -O "$HOME" ] || { [ -w "$HOME" ] && [ ! -O / ]; }; then
    user_home=$HOME
  fi
}

# Where no locale is chosen, as in most containers, Java could open no file whose name is not ASCII.
case $mac:${LC_ALL:-${LC_CTYPE:-${LANG:-C}}} in
  false:C | false:POSIX) { export LC_CTYPE=C.UTF-8; } 2>/dev/null ;;
esac

# Java starts sooner from an archive of classes that it has read before, which fits one Java and one build only.
# Sets $archive to the file for the program $1, whether or not that is there yet. Returns 1 where none can be used.
find_archive() {
  case $user_options in
    *agent* | *-Xrun* | *-Xshare* | *Archive* | *AOT*) return 1 ;;
  esac
  # Ours extends the archive that comes with Java. Some Javas have none.
  [ -f "$java_home/lib/server/classes.jsa" ] || return 1
  # Under sudo, the home folder may be someone else's.
  # shellcheck disable=SC3067
  [ -O "${HOME:-}" ] || return 1
  if $mac; then
    cache=$HOME/Library/Caches/glcdstudio
  else
    cache=${XDG_CACHE_HOME:-$HOME/.cache}/glcdstudio
  fi
  # Java reads a colon as the start of a second archive's name, and a percent sign as a pattern.
  case $cache in
    *[:%]* | [!/]*) return 1 ;;
  esac
  find_bundle org.glcdstudio.core
  build=$jar
  sum=$(cksum 2>/dev/null <<END
$java_home $java_version $java_build $build
END
  ) || return 1
  folder=$cache/${sum%%[!0-9]*}
  archive=$folder/$1.jsa
  [ ! -f "$archive" ] || is_archive_sound || rm -f "$archive" 2>/dev/null
}

# Java would ignore an archive whose jars have been copied anew, and it crashes on one that has been cut short.
is_archive_sound() {
  # shellcheck disable=SC3013
  [ ! "$build" -nt "$archive" ] && read -r size <"$archive.size" && [ "$size" -eq $(($(wc -c <"$archive"))) ]
} 2>/dev/null

# Makes the archive's folder, and removes those of builds and Javas that are gone or have been replaced.
make_archive_folder() {
  [ ! -d "$folder" ] || return 0
  for other in "$cache"/*/made-for; do
    # Another start may have made this very folder a moment ago, and be writing into it.
    if [ ! -f "$other" ] || [ "$other" = "$folder/made-for" ]; then
      continue
    fi
    { read -r its_java && read -r its_build; } <"$other" || continue
    if [ ! -d "$its_java" ] || [ ! -f "$its_build" ] || [ "$its_java:$its_build" = "$java_home:$build" ]; then
      rm -rf "${other%/made-for}"
    fi
  done
  mkdir -p "$folder" && printf '%s\n' "$java_home" "$build" >"$folder/made-for"
}

# Puts a finished archive in its place. It must not look older than the jars, even where the clock is behind them.
keep_archive() {
  # shellcheck disable=SC3013
  if [ "$build" -nt "$1" ]; then
    touch -c -r "$build" "$1"
  fi
  wc -c <"$1" >"$archive.size" && mv -f "$1" "$archive"
}

# Java says on standard output why it does not use an archive, where it would spoil a stream.
quietly=-Xlog:disable
