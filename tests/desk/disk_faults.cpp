// The functions below take the place of the C library's, for SQLite too.
#include "disk_faults.h"

#include <fcntl.h>
#include <sys/syscall.h>
#include <unistd.h>

#include <cerrno>
#include <csignal>

namespace tuoguan::test {
namespace {

DiskFault* faultInForce = nullptr;

bool fails(bool isWrite)
{
    return faultInForce != nullptr && faultInForce->strikes(isWrite);
}

int syncUnlessFaulty(int file)
{
    return fails(false) ? -1 : faultInForce != nullptr ? 0 : static_cast<int>(syscall(SYS_fsync, file));
}

} // namespace

DiskFault::DiskFault(Kind kind, int atCall) : m_kind(kind), m_atCall(atCall)
{
    faultInForce = this;
}

DiskFault::~DiskFault()
{
    faultInForce = nullptr;
}

bool DiskFault::strikes(bool isWrite)
{
    ++calls;
    if (m_kind == Kind::Kill && calls == m_atCall)
        raise(SIGKILL);
    const bool isFull = m_kind == Kind::Full && calls >= m_atCall && isWrite;
    if (!isFull && (m_kind != Kind::IoError || calls != m_atCall))
        return false;
    errno = isFull ? ENOSPC : EIO;
    return true;
}

} // namespace tuoguan::test

// NOLINTBEGIN(readability-inconsistent-declaration-parameter-name)
extern "C" ssize_t pwrite64(int file, const void* bytes, size_t size, off64_t offset)
{
    return tuoguan::test::fails(true) ? -1 : syscall(SYS_pwrite64, file, bytes, size, offset);
}

extern "C" int fsync(int file)
{
    return tuoguan::test::syncUnlessFaulty(file);
}

extern "C" int fdatasync(int file)
{
    return tuoguan::test::syncUnlessFaulty(file);
}

extern "C" int unlink(const char* path) noexcept
{
    return tuoguan::test::fails(false) ? -1 : static_cast<int>(syscall(SYS_unlinkat, AT_FDCWD, path, 0));
}
// NOLINTEND(readability-inconsistent-declaration-parameter-name)
