//! WiSE's C interface as a shared library, for the C and C++ test programs to link.

extern crate wise;
