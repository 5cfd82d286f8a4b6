using CrmAuction.Web.Access;
using CrmAuction.Web.Auctions;
using CrmAuction.Web.Storage;
using Microsoft.Data.Sqlite;

namespace CrmAuction.Web.Procedure;

internal sealed record PostedNotice(DateTimeOffset PostedAt, string PostedBy, string Text);

/// <summary>What the operator tells everyone in an auction.</summary>
internal sealed class Notices(Database database, Catalogue catalogue)
{
    public static void Add(Sql db, long id, string author, string text) =>
        db.Run(
            $"INSERT INTO notices (auction_id, posted_at, posted_by, text) VALUES ({id}, {db.Now}, {author}, {text})"
        );

    /// <summary>The latest first.</summary>
    public List<PostedNotice> List(User user, long id)
    {
        catalogue.Get(user, id);
        return database.Read(db => db.Rows($"SELECT * FROM notices WHERE auction_id = {id} ORDER BY id DESC", Read));
    }

    public PostedNotice Post(User user, long id, string typed) =>
        database.Write(db =>
        {
            user.MustBe(Role.Operator);
            catalogue.Get(db, user, id);
            var text = TypedText.Paragraph(typed, "a notice");
            Add(db, id, user.Name, text);
            db.Audit(id, $"{user}", "notice-posted", text);
            return new PostedNotice(db.Now, user.Name, text);
        });

    private static PostedNotice Read(SqliteDataReader row) =>
        new(row.Time("posted_at"), row.Text("posted_by"), row.Text("text"));
}
