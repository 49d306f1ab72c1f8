# need PACKAGE... installs the Debian packages that are missing. A command of a package's name counts as the package.
need() {
  local package missing=() as_root=(env DEBIAN_FRONTEND=noninteractive)
  for package; do
    command -v "$package" >/dev/null || [[ $(dpkg-query -Wf '${db:Status-Status}' "$package" 2>/dev/null) == installed ]] ||
      missing+=("$package")
  done
  [[ ${#missing[@]} -gt 0 ]] || return 0
  [[ $EUID == 0 ]] || as_root=(sudo "${as_root[@]}")
  "${as_root[@]}" apt-get update -qq
  "${as_root[@]}" apt-get install -y -qq --no-install-recommends -o Acquire::Retries=3 -o DPkg::Lock::Timeout=120 "${missing[@]}" >/dev/null
}
