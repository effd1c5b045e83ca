//! What `std` would supply, forwarded to the functions of `include/wise_host.h`.
//!
//! The linker binds them, so there is nothing to initialise, and a missing one is a link error.

use core::alloc::{GlobalAlloc, Layout};
use core::ffi::{CStr, c_char, c_void};
use core::fmt::Write;
use core::panic::PanicInfo;

unsafe extern "C" {
    safe fn wise_host_allocate(size: usize, alignment: usize) -> *mut c_void;
    fn wise_host_deallocate(block: *mut c_void, size: usize, alignment: usize);
    fn wise_host_abort(message: *const c_char);
}

struct HostAllocator;

#[global_allocator]
static ALLOCATOR: HostAllocator = HostAllocator;

// SAFETY: `wise_host.h` asks of the host what this trait asks of an allocator.
unsafe impl GlobalAlloc for HostAllocator {
    unsafe fn alloc(&self, layout: Layout) -> *mut u8 {
        let block = wise_host_allocate(layout.size(), layout.align());
        if block.is_null() {
            abort(c"out of memory");
        }
        block.cast()
    }

    unsafe fn dealloc(&self, block: *mut u8, layout: Layout) {
        // SAFETY: the caller vouches that `alloc` returned this block for this layout.
        unsafe { wise_host_deallocate(block.cast(), layout.size(), layout.align()) }
    }
}

/// Texts and places of panics take a tenth of the code, so only a debug build keeps them.
#[panic_handler]
fn panic(info: &PanicInfo<'_>) -> ! {
    if cfg!(debug_assertions) {
        // A text that does not fit loses its NUL, and gives way to the plain one.
        let mut text = heapless::String::<256>::new();
        let _ = write!(text, "internal error: {info}\0");
        if let Ok(message) = CStr::from_bytes_until_nul(text.as_bytes()) {
            abort(message);
        }
    }
    abort(c"internal error")
}

fn abort(message: &CStr) -> ! {
    // SAFETY: the message ends with a NUL, and outlives the call.
    unsafe { wise_host_abort(message.as_ptr()) };
    // The hook has returned although it must not, and there is nowhere to return to.
    loop {
        core::hint::spin_loop();
    }
}
