# A script: links `archive` into one `object` that holds what the functions wise_* reach, and
# exports nothing else. `ld`, `objcopy` and `readelf` are the GNU tools.

# Sets `out` to `option` followed by a name, for each symbol whose row in the table ends in `pattern`.
function(options_for_symbols out option file pattern)
  execute_process(COMMAND "${readelf}" -sW "${file}" OUTPUT_VARIABLE table COMMAND_ERROR_IS_FATAL ANY)
  string(REGEX MATCHALL "${pattern}" rows "${table}")
  list(TRANSFORM rows REPLACE ".* " "${option}")
  set(${out} ${rows} PARENT_SCOPE)
endfunction()

options_for_symbols(roots --undefined= "${archive}" "FUNC +GLOBAL [^\n]* [0-9]+ wise_[a-z0-9_]+")

# Section groups are dissolved, or the final link would merge them with another Rust library's.
execute_process(
  COMMAND "${ld}" -r --gc-sections --force-group-allocation ${roots} -o "${object}.all" "${archive}"
  COMMAND_ERROR_IS_FATAL ANY)

# What only the discarded code imported is left behind, and objcopy would make it a real import.
options_for_symbols(leftovers --strip-unneeded-symbol= "${object}.all" "LOCAL +[A-Z]+ +UND [^ \n]+")

# Rust's prebuilt core refers to an unwinder, although without std nothing unwinds.
if(freestanding)
  set(weaken --weaken-symbol=rust_eh_personality --weaken-symbol=_Unwind_Resume)
endif()

# The sections hold LLVM's bitcode, which a linker plugin would prefer to the machine code.
execute_process(
  COMMAND "${objcopy}" --wildcard --keep-global-symbol=wise_* ${leftovers} ${weaken} -R .llvmbc -R .llvmcmd
          "${object}.all" "${object}"
  COMMAND_ERROR_IS_FATAL ANY)
file(REMOVE "${object}.all")
