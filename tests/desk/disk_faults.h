#pragma once

namespace tuoguan::test {

/// While it lasts, it counts the process's writes, syncs and unlinks, and strikes at one of them. Syncs do nothing
/// meanwhile, since the machine itself stays up.
class DiskFault
{
public:
    enum class Kind {
        None,
        Kill,
        Full,    // No write succeeds from then on.
        IoError, // That one call fails.
    };

    explicit DiskFault(Kind kind = Kind::None, int atCall = 0);
    ~DiskFault();
    DiskFault(const DiskFault&) = delete;
    DiskFault& operator=(const DiskFault&) = delete;

    /// Says whether the call is to fail, having set errno.
    bool strikes(bool isWrite);

    int calls = 0;

private:
    Kind m_kind;
    int m_atCall;
};

} // namespace tuoguan::test
