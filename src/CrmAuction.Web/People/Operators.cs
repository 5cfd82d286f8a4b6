using CrmAuction.Core.Input;
using CrmAuction.Web.Access;
using CrmAuction.Web.Access.Company;
using CrmAuction.Web.Storage;

namespace CrmAuction.Web.People;

/// <summary>The people who run the service's auctions. All have the same powers, and the log names each.</summary>
internal sealed class Operators(Database database, CompanySignIn company)
{
    public static void RequireUnused(Sql db, string name)
    {
        if (Named(db, name) is not null)
        {
            throw Refusal.Invalid($"There is an operator called {Names.Quote(name)} already.");
        }
    }

    public static User? Named(Sql db, string name) => Serving(db).Find(user => Names.Comparer.Equals(user.Name, name));

    /// <summary>The longest-serving operator, who is made if there is none.</summary>
    public User First() => database.Write(First);

    /// <summary>For the command line.</summary>
    /// <returns>Null if an operator has a way in already, unless a link is wanted anyway.</returns>
    public string? PrintLink(bool anyway) =>
        database.Write(db =>
            anyway || !Serving(db).Any(user => IsSignedIn(db, user)) ? PrintLink(db, First(db)) : null
        );

    /// <summary>For the command line. It adds the operator if there is none of that name.</summary>
    public string PrintLinkFor(string name) =>
        database.Write(db => PrintLink(db, Named(db, name) ?? Add(db, name, by: null)));

    /// <summary>With those who were removed.</summary>
    public List<User> List(User user)
    {
        user.MustBe(Role.Operator, Role.Monitor);
        return database.Read(db => db.UsersOf(null));
    }

    public Invitation Invite(User user, string? typedName, string? typedEmail = null)
    {
        user.MustBe(Role.Operator);
        var name = TypedText.Name(typedName, "The operator's name");
        var email = company.ExpectedEmail(typedEmail);
        return database.Write(db =>
        {
            RequireUnused(db, name);
            var added = Add(db, name, user, email);
            return new Invitation(added, Tokens.Issue(db, added, TokenKind.Link));
        });
    }

    /// <exception cref="Refusal">The user could not remove this one.</exception>
    public User ToRemove(User user, long other) => database.Read(db => ToRemove(db, user, other));

    public void Remove(User user, long other) =>
        database.Write(db =>
        {
            var removed = ToRemove(db, user, other);
            db.Run($"UPDATE users SET revoked_at = {db.Now} WHERE id = {removed.Id}");
            db.AuditEverywhere($"{user}", "operator-removed", $"{removed}");
        });

    private static User ToRemove(Sql db, User user, long other)
    {
        user.MustBe(Role.Operator);
        var serving = Serving(db);
        var removed = serving.Find(one => one.Id == other) ?? throw Refusal.NotFound();
        Refusal.Unless(removed.Id != user.Id, "You cannot remove yourself. Ask another operator.");
        return serving.Exists(one => one.Id == user.Id) ? removed : throw Refusal.SignIn();
    }

    private static List<User> Serving(Sql db) => db.UsersOf(null).FindAll(user => user.HasAccess);

    private static User First(Sql db) =>
        Serving(db).FirstOrDefault() ?? db.Add(User.New(User.FirstOperator, Role.Operator));

    private static User Add(Sql db, string name, User? by, string? email = null)
    {
        var added = db.Add(User.New(name, Role.Operator) with { InvitedBy = by?.Name, ExpectedEmail = email });
        db.AuditEverywhere(by is null ? AuditLog.Service : $"{by}", "operator-invited", $"{added}{added.OnlyForEmail}");
        return added;
    }

    private bool IsSignedIn(Sql db, User user) =>
        company.Knows(user) || Tokens.HeldBy(db, user).Exists(token => token.Kind != TokenKind.Link);

    private static string PrintLink(Sql db, User user)
    {
        db.AuditEverywhere(AuditLog.Service, "operator-link-printed", $"{user}");
        return Tokens.ReplaceLink(db, user).Token;
    }
}
