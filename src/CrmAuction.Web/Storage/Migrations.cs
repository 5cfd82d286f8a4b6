using CrmAuction.Core.Input;

namespace CrmAuction.Web.Storage;

/// <summary>The database's versions. A released script is never changed: a change is a new script at the end.</summary>
internal static class Migrations
{
    private static readonly string[] Scripts =
    [
        """
            CREATE TABLE auctions (
                id INTEGER PRIMARY KEY, name TEXT NOT NULL, kind TEXT NOT NULL, state TEXT NOT NULL, revision INTEGER NOT NULL DEFAULT 0,
                opens_at INTEGER, closes_at INTEGER, lot_seed TEXT,
                solve TEXT NOT NULL DEFAULT 'None', solve_seconds INTEGER NOT NULL DEFAULT 300, solve_note TEXT, signed_by TEXT, signed_at INTEGER) STRICT;
            CREATE TABLE files (
                auction_id INTEGER NOT NULL REFERENCES auctions, purpose TEXT NOT NULL, name TEXT NOT NULL, bytes BLOB NOT NULL,
                PRIMARY KEY (auction_id, purpose)) STRICT;
            CREATE TABLE users (
                id INTEGER PRIMARY KEY, name TEXT NOT NULL, role TEXT NOT NULL, auction_id INTEGER REFERENCES auctions, participant TEXT,
                first_seen_at INTEGER, revoked_at INTEGER) STRICT;
            CREATE TABLE tokens (
                hash TEXT PRIMARY KEY, user_id INTEGER NOT NULL REFERENCES users, kind TEXT NOT NULL, expires_at INTEGER NOT NULL) STRICT;
            CREATE INDEX tokens_of_user ON tokens (user_id);
            CREATE TABLE submissions (
                id INTEGER PRIMARY KEY, auction_id INTEGER NOT NULL REFERENCES auctions, participant TEXT NOT NULL, user_id INTEGER NOT NULL REFERENCES users,
                received_at INTEGER NOT NULL, salt TEXT NOT NULL, hash TEXT NOT NULL, offers BLOB NOT NULL, warnings TEXT NOT NULL) STRICT;
            CREATE INDEX submissions_of_participant ON submissions (auction_id, participant, id);
            CREATE TABLE audit (
                auction_id INTEGER NOT NULL, number INTEGER NOT NULL, at TEXT NOT NULL, actor TEXT NOT NULL, action TEXT NOT NULL, detail TEXT NOT NULL,
                hash TEXT NOT NULL, PRIMARY KEY (auction_id, number)) STRICT;
            CREATE TRIGGER audit_is_never_changed BEFORE UPDATE ON audit BEGIN SELECT RAISE(ABORT, 'the audit log is append-only'); END;
            CREATE TRIGGER audit_is_never_cut BEFORE DELETE ON audit BEGIN SELECT RAISE(ABORT, 'the audit log is append-only'); END;
            CREATE TRIGGER submissions_are_never_changed BEFORE UPDATE ON submissions BEGIN SELECT RAISE(ABORT, 'submissions are append-only'); END;
            CREATE TRIGGER submissions_are_never_cut BEFORE DELETE ON submissions BEGIN SELECT RAISE(ABORT, 'submissions are append-only'); END;
            """,
        "ALTER TABLE auctions ADD COLUMN only_proof_by TEXT;",
        """
            ALTER TABLE auctions ADD COLUMN safeguards INTEGER NOT NULL DEFAULT 0;
            ALTER TABLE auctions ADD COLUMN monitored_since INTEGER;
            ALTER TABLE auctions ADD COLUMN reopened_at INTEGER;
            ALTER TABLE auctions ADD COLUMN hold_reason TEXT;
            ALTER TABLE auctions ADD COLUMN cancelled_from TEXT;
            ALTER TABLE auctions ADD COLUMN cancellation_reason TEXT;
            ALTER TABLE users ADD COLUMN person_id INTEGER REFERENCES users;
            ALTER TABLE users ADD COLUMN rights TEXT;
            ALTER TABLE users ADD COLUMN awaits_approval INTEGER NOT NULL DEFAULT 0;
            ALTER TABLE users ADD COLUMN invited_by TEXT;
            ALTER TABLE users ADD COLUMN invited_by_firm INTEGER NOT NULL DEFAULT 0;
            UPDATE users SET person_id = id, rights = CASE role WHEN 'Participant' THEN 'Trader' END;
            CREATE INDEX users_of_person ON users (person_id);
            CREATE INDEX users_of_auction ON users (auction_id);
            CREATE TABLE proposals (
                id INTEGER PRIMARY KEY, auction_id INTEGER NOT NULL REFERENCES auctions, kind TEXT NOT NULL,
                user_id INTEGER REFERENCES users, minutes INTEGER,
                proposed_by TEXT NOT NULL, proposed_at INTEGER NOT NULL,
                state TEXT NOT NULL, decided_by TEXT, decided_at INTEGER) STRICT;
            CREATE TABLE notices (
                id INTEGER PRIMARY KEY, auction_id INTEGER NOT NULL REFERENCES auctions,
                posted_at INTEGER NOT NULL, posted_by TEXT NOT NULL, text TEXT NOT NULL) STRICT;
            CREATE TABLE objections (
                user_id INTEGER PRIMARY KEY REFERENCES users, made_at INTEGER NOT NULL, reason TEXT NOT NULL) STRICT;
            CREATE TABLE heartbeat (id INTEGER PRIMARY KEY CHECK (id = 1), at INTEGER NOT NULL) STRICT;
            """,
        """
            ALTER TABLE users ADD COLUMN expected_email TEXT;
            ALTER TABLE users ADD COLUMN identity_issuer TEXT;
            ALTER TABLE users ADD COLUMN identity_subject TEXT;
            ALTER TABLE users ADD COLUMN identity_email TEXT;
            ALTER TABLE users ADD COLUMN identity_name TEXT;
            CREATE INDEX users_of_identity ON users (identity_issuer, identity_subject);
            ALTER TABLE tokens ADD COLUMN by_company INTEGER NOT NULL DEFAULT 0;
            """,
        """
            ALTER TABLE submissions ADD COLUMN number INTEGER;
            ALTER TABLE auctions ADD COLUMN key_sha256 TEXT;
            CREATE TABLE signing_key (
                id INTEGER PRIMARY KEY CHECK (id = 1), private_key BLOB NOT NULL, fingerprint TEXT NOT NULL) STRICT;
            """,
        """
            ALTER TABLE auctions ADD COLUMN has_early_files INTEGER NOT NULL DEFAULT 0;
            UPDATE auctions SET has_early_files = 1;
            """,
    ];

    public static void Apply(Sql db, string file)
    {
        for (var version = VersionOf(db, file); version < Scripts.Length; version++)
        {
            using var transaction = db.Connection.BeginTransaction();
            using var script = db.Connection.CreateCommand();
            script.CommandText = $"{Scripts[version]} PRAGMA user_version = {version + 1};";
            script.ExecuteNonQuery();
            transaction.Commit();
        }
    }

    public static long VersionOf(Sql db, string file)
    {
        var version = db.Number($"PRAGMA user_version");
        if (version > Scripts.Length)
        {
            throw new InvalidInputException(
                new Place(file),
                $"the database is of version {version}, later than this program reads. Use a newer crm-auction."
            );
        }

        return version;
    }
}
