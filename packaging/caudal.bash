#!/usr/bin/env bash
# Completion for caudal. Options are read from the program's own help, so they stay current.
_caudal() {
    local current=${COMP_WORDS[COMP_CWORD]} previous=${COMP_WORDS[COMP_CWORD - 1]} words=""
    if ((COMP_CWORD == 1)); then
        words="generar revisar nuevo explicar auditar comparar lote red ayuda --help --version"
    elif [[ $current == -* ]]; then
        words=$("${COMP_WORDS[0]}" "${COMP_WORDS[1]}" --help 2>/dev/null | grep -oE -- '--[a-z]+' | sort -u)
    else
        case $previous in
        --documento) words="memoria monografia expediente" ;;
        --tipo) words="bombeo gravedad red presupuesto" ;;
        --norma) words="gt-infom ni-rural ni-urbana pe-rural pe-urbana sv-anda" ;;
        esac
    fi
    mapfile -t COMPREPLY < <(compgen -W "$words" -- "$current")
}

complete -o default -F _caudal caudal
