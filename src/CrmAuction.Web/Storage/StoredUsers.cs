using CrmAuction.Web.Access;
using CrmAuction.Web.Access.Company;

namespace CrmAuction.Web.Storage;

internal static class StoredUsers
{
    /// <param name="user">With a person of 0 if it is a new one.</param>
    /// <returns>The user with its id.</returns>
    public static User Add(this Sql db, User user)
    {
        var id = db.Number($"SELECT COALESCE(MAX(id), 0) + 1 FROM users");
        var added = user with { Id = id, Person = user.Person == 0 ? id : user.Person };
        var identity = user.Identity;
        db.Run(
            $"""
            INSERT INTO users (
                id, person_id, name, role, auction_id, participant,
                first_seen_at, rights, awaits_approval, invited_by, invited_by_firm,
                expected_email, identity_issuer, identity_subject, identity_email, identity_name)
            VALUES (
                {id}, {added.Person}, {user.Name}, {user.Role}, {user.Auction}, {user.Participant},
                {user.FirstSeenAt}, {user.Rights}, {user.AwaitsApproval}, {user.InvitedBy}, {user.IsInvitedByFirm},
                {user.ExpectedEmail}, {identity?.Issuer}, {identity?.Subject}, {identity?.Email}, {identity?.Name})
            """
        );
        return added;
    }

    public static User? UserById(this Sql db, long id) =>
        db.Rows($"SELECT * FROM users WHERE id = {id}", User.Read).FirstOrDefault();

    /// <summary>Everyone who was ever invited to an auction; or, for null, every operator.</summary>
    public static List<User> UsersOf(this Sql db, long? auction) =>
        db.Rows($"SELECT * FROM users WHERE auction_id IS {auction} ORDER BY role, participant, id", User.Read);

    /// <summary>A person's places that have not been revoked, the latest first.</summary>
    public static List<User> PlacesOf(this Sql db, long person) =>
        db.Rows($"SELECT * FROM users WHERE person_id = {person} AND revoked_at IS NULL ORDER BY id DESC", User.Read);

    /// <summary>With those that were revoked.</summary>
    public static List<User> EveryPlaceOf(this Sql db, long person) =>
        db.Rows($"SELECT * FROM users WHERE person_id = {person} ORDER BY id DESC", User.Read);

    /// <summary>With those that were revoked, the latest first.</summary>
    public static List<User> EveryPlaceOf(this Sql db, Identity identity) =>
        db.Rows(
            $"""
            SELECT * FROM users WHERE identity_issuer = {identity.Issuer} AND identity_subject = {identity.Subject}
            ORDER BY id DESC
            """,
            User.Read
        );

    /// <summary>In all of the person's places.</summary>
    public static void SetIdentity(this Sql db, User user, Identity identity) =>
        db.Run(
            $"""
            UPDATE users SET
                identity_issuer = {identity.Issuer}, identity_subject = {identity.Subject},
                identity_email = {identity.Email}, identity_name = {identity.Name}
            WHERE person_id = {user.Person}
            """
        );

    /// <summary>Offers that the user submitted still stand, until a colleague replaces them.</summary>
    public static void Revoke(this Sql db, User revoked, User by)
    {
        db.Run($"UPDATE users SET revoked_at = COALESCE(revoked_at, {db.Now}) WHERE id = {revoked.Id}");
        db.Audit(revoked.Auction ?? 0, $"{by}", "revoked", $"{revoked}");
    }
}
