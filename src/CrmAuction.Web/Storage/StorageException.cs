using Microsoft.Data.Sqlite;

namespace CrmAuction.Web.Storage;

/// <summary>A read or write of the running service that failed for a known cause.</summary>
/// <param name="code">SQLite's extended result code, whose lowest byte is the primary one.</param>
internal sealed class StorageException(StorageFault fault, bool isWrite, int code = SQLitePCL.raw.SQLITE_IOERR)
    : SqliteException(fault.ToString(), code & 0xFF, code)
{
    public StorageFault Fault => fault;

    /// <summary>If so, the change was not stored. A failed read says nothing of any change before it.</summary>
    public bool IsWrite => isWrite;
}
