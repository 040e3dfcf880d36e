# Bash completion for mvnet and mvnet-cli.                     -*- shell-script -*-
# Commands and options are read from --help, so they are always those of the program at hand.

# The words that an option of mvnet-cli takes.
_mvnet_values() {
    case $1 in
        --method) LC_ALL=C "$program" layout --help 2>/dev/null | sed -n 's/^Layouts://p' ;;
        --view) LC_ALL=C "$program" export --help 2>/dev/null | sed -n 's/^Views://p' ;;
        --measures)
            echo degree in-degree out-degree strength betweenness closeness harmonic eigenvector \
                pagerank clustering coreness component community
            ;;
        --derive) echo words shared-tags tag-nodes nearest topics auto ;;
        --background) echo light dark clear ;;
        --part) echo shown selected whole ;;
        --scale) echo range z none ;;
        --table) echo nodes edges matrix two-mode two-mode-list lists nominations skip ;;
        --prefix) echo ignore keep ;;
        --clash) echo both overwrite ;;
        --separator) echo comma semicolon tab bar spaces ;;
        --header) echo yes no ;;
        --direction) echo directed undirected auto ;;
        --merge) echo none numbers names ;;
        --keep) echo all linked ;;
        --decimal) echo point comma ;;
        --dates) echo day-first month-first ;;
    esac
}

_mvnet_offer() {
    mapfile -t COMPREPLY < <(compgen -P "${2-}" -W "$1" -- "${cur#"${2-}"}")
}

# The long options of a command line. One that takes a value ends in "=".
_mvnet_options() {
    LC_ALL=C "$@" --help-all 2>/dev/null | sed -nE 's/^  (-., )?(--[a-z-]+=?).*/\2/p'
}

_mvnet() {
    local cur prev words cword program=$1
    _init_completion || return
    __expand_tilde_by_ref program

    if [[ $cur == -* ]]; then
        _mvnet_offer "$(_mvnet_options "$program")"
    else
        _filedir
    fi
}

_mvnet_cli() {
    local cur prev words cword split options program=$1
    _init_completion -s || return
    __expand_tilde_by_ref program

    if ((cword == 1)); then
        _mvnet_offer "--help --version $(LC_ALL=C "$program" --help 2>/dev/null |
            sed -nE 's/^  ([a-z-]+)  .*/\1/p')"
        return
    fi

    options=$(_mvnet_options "$program" "${words[1]}")
    if [[ $prev == -o || $prev == --output ]]; then
        _filedir '@(mvnet|graphml|gexf|png|svg|pdf)'
    elif [[ $prev == --measures && $cur == *,* ]]; then
        _mvnet_offer "$(_mvnet_values "$prev")" "${cur%,*},"
    elif [[ $prev == -k || ($prev == --* && $options == *"$prev="*) ]]; then
        _mvnet_offer "$(_mvnet_values "$prev")"
    elif [[ $cur == -* ]]; then
        _mvnet_offer "${options//=/}"
    else
        _filedir
    fi
}

complete -F _mvnet mvnet
complete -F _mvnet_cli mvnet-cli
