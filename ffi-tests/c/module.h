/* A module of LLVM IR. With x = 7 it uses a freed block if an uninitialised byte is not 0. With
 * x = 9 it calls a function that nothing defines. */
#ifndef MODULE_H
#define MODULE_H

#define MODULE                                                    \
  "; wise-model 1\n"                                              \
  "; wise-module stale.ll\n"                                      \
  "@name = constant [2 x i8] c\"x\\00\"\n"                        \
  "define void @use(i32 %x) {\n"                                  \
  "  %block = call ptr @malloc(i64 4)\n"                          \
  "  %junk = load i8, ptr %block\n"                               \
  "  call void @free(ptr %block)\n"                               \
  "  switch i32 %x, label %done"                                  \
  "  [i32 7, label %a  i32 9, label %c]\n"                        \
  "a:\n"                                                          \
  "  %clean = icmp eq i8 %junk, 0\n"                              \
  "  br i1 %clean, label %done, label %b\n"                       \
  "b:\n"                                                          \
  "  store i16 1, ptr %block\n"                                   \
  "  br label %done\n"                                            \
  "c:\n"                                                          \
  "  call void @absent()\n"                                       \
  "  br label %done\n"                                            \
  "done:\n"                                                       \
  "  ret void\n"                                                  \
  "}\n"                                                           \
  "define void @main() {\n"                                       \
  "  %x = call i32 @klee_int(ptr @name)\n"                        \
  "  call void @use(i32 %x)\n"                                    \
  "  ret void\n"                                                  \
  "}\n"                                                           \
  "declare ptr @malloc(i64)\n"                                    \
  "declare void @free(ptr)\n"                                     \
  "declare i32 @klee_int(ptr)\n"                                  \
  "declare void @absent()\n"                                      \
  "; wise-end\n"

#endif
