# shellcheck shell=bash
# The programs that the tests and the linters run.

# Prints the path of the first of its arguments that is a program.
first_program() {
    local name
    for name in "$@"; do
        command -v "$name" && return
    done
    return 1
}

find_chromium() {
    first_program chromium chromium-browser google-chrome \
        "/Applications/Google Chrome.app/Contents/MacOS/Google Chrome" \
        /Applications/Chromium.app/Contents/MacOS/Chromium
}

find_firefox() {
    first_program firefox-esr firefox /Applications/Firefox.app/Contents/MacOS/firefox
}

need_chromium() {
    [[ -z ${CHROMIUM:-} ]] || return 0
    find_chromium >/dev/null || install_system Chromium "about a minute" chromium "--cask google-chrome"
    CHROMIUM=$(find_chromium)
    export CHROMIUM
}

need_firefox() {
    [[ -z ${FIREFOX:-} ]] || return 0
    find_firefox >/dev/null || install_system Firefox "about a minute" firefox-esr "--cask firefox"
    FIREFOX=$(find_firefox)
    export FIREFOX
}

# The programs that read the exported figures.
need_renderers() {
    # MacTeX puts itself on PATH only in new shells.
    export PATH=$PATH:/Library/TeX/texbin
    { has pdflatex && kpsewhich tikz.sty >/dev/null; } ||
        install_system "pdflatex with TikZ" "a few minutes" "texlive-latex-base texlive-pictures" "--cask basictex"
    has dot || install_system Graphviz "under a minute" graphviz graphviz
    has rsvg-convert || install_system rsvg-convert "under a minute" "librsvg2-bin fonts-liberation fonts-dejavu-core" librsvg
}

# The fuzz target's library is C++.
need_cpp() {
    has c++ || install_system "a C++ compiler" "under a minute" g++ gcc
}

need_shellcheck() {
    has shellcheck || install_system ShellCheck "under a minute" shellcheck shellcheck
}
