# Bash completion for arcbend. Commands and flags come from the program's own help.
_arcbend() {
    local word=${COMP_WORDS[COMP_CWORD]} command=${COMP_WORDS[1]} choices=
    case ${COMP_WORDS[COMP_CWORD - 1]} in
    --backend) choices='auto scalar simd opencl' ;;
    --by) choices='stroke shape file layer' ;;
    --decimal) choices='point comma' ;;
    --format) choices='svg dxf csv' ;;
    --goal) choices='l2 h1 guess' ;;
    --kind) choices='quadratic conic cubic nurbs' ;;
    --method) choices='feedback geometric direct published demo' ;;
    --minimize) choices='length energy' ;;
    --paper) choices='quadratic conic g1 aspline elastica' ;;
    --precision) choices='double single' ;;
    --r) choices='default equal energy' ;;
    --unit | --input-unit) choices='mm cm in pt px m um nm km mil ft yd' ;;
    figure) choices="--list $("$1" figure --list | cut -d' ' -f1)" ;;
    *)
        if ((COMP_CWORD == 1)); then
            choices="--help --version $("$1" --help | sed -n '/^Commands:/,/^$/s/^  \([a-z]*\) .*/\1/p')"
        elif [[ $word == -* ]]; then
            choices="--help $("$1" "$command" --help 2>/dev/null | sed -n 's/^  \(-[-a-z]*\) .*/\1/p')"
        fi
        ;;
    esac
    mapfile -t COMPREPLY < <(compgen -W "$choices" -- "$word")
}
complete -o default -F _arcbend arcbend
