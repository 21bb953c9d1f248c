// Ends the native executable with a plain message on a processor that lacks the instructions it was compiled for.
// The .NET runtime makes the same comparison a moment later, but aborts. No C# can run that early, since all of it
// may use those instructions; this file is compiled for any processor.

#include <stdio.h>
#include <unistd.h>

// From the runtime: what the compiled code relies on, and what this processor has, as the same set of flags.
extern int g_requiredCpuFeatures;
extern int minipal_getcpufeatures(void);

// What a shell gives for any other program that this computer cannot execute.
enum { CannotExecute = 126 };

__attribute__((constructor)) static void check_processor(void)
{
    int lacking = g_requiredCpuFeatures & ~minipal_getcpufeatures();
    if (lacking == 0)
        return;

    fputs(
        "error: this processor lacks instructions that this build of Tandem needs (" INSTRUCTION_SET "). "
        "Use the portable build, which runs wherever .NET does.\n",
        stderr);
    _exit(CannotExecute);
}
