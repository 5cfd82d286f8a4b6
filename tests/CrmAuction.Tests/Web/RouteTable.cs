namespace CrmAuction.Tests.Web;

/// <summary>
/// Every route, and who gets an answer from it: while the auction is open, and once results are out. A route that
/// changes things is called so that it cannot succeed, and lists who gets past the check of roles.
/// </summary>
/// <remarks>
/// S is a stranger, M a monitor and O an operator. P is anyone of a firm, T one who is no reader, L one who is not
/// refused for being no lead, and G anyone of a firm if the auction has safeguards.
/// </remarks>
internal static class RouteTable
{
    private const string Table = """
        GET / = SPMO SPMO
        GET /account = PMO PMO
        POST /account = PMO PMO
        POST /auctions = O O
        GET /auctions/{id} = PMO PMO
        POST /auctions/{id}/acceptance = M M
        GET /auctions/{id}/audit = MO MO
        GET /auctions/{id}/awards.csv = - P
        GET /auctions/{id}/awards.json = - P
        GET /auctions/{id}/awards.xlsx = - P
        GET /auctions/{id}/bundle.zip = - MO
        POST /auctions/{id}/cancellation = O O
        POST /auctions/{id}/clearing = O O
        POST /auctions/{id}/clearing/stop = O O
        POST /auctions/{id}/colleagues = L L
        POST /auctions/{id}/copy = O O
        POST /auctions/{id}/description = O O
        GET /auctions/{id}/explanation = - M
        POST /auctions/{id}/files = O O
        POST /auctions/{id}/invitations = O O
        POST /auctions/{id}/invitations/all = O O
        GET /auctions/{id}/links.csv = - -
        POST /auctions/{id}/notices = O O
        POST /auctions/{id}/objections = M M
        GET /auctions/{id}/offers = P P
        POST /auctions/{id}/offers = T P
        GET /auctions/{id}/offers.csv = P P
        GET /auctions/{id}/people = GMO GMO
        GET /auctions/{id}/practice = PMO PMO
        POST /auctions/{id}/practice = P P
        GET /auctions/{id}/practice/explanation = PMO PMO
        GET /auctions/{id}/practice/what-if = PMO PMO
        GET /auctions/{id}/practice/what-to-offer = P P
        POST /auctions/{id}/practice/what-to-offer = P P
        POST /auctions/{id}/proposals/{proposal}/approval = - -
        POST /auctions/{id}/proposals/{proposal}/refusal = - -
        POST /auctions/{id}/publication = O O
        GET /auctions/{id}/receipts/{hash} = - -
        GET /auctions/{id}/register = MO MO
        GET /auctions/{id}/register.csv = MO MO
        POST /auctions/{id}/release = O O
        POST /auctions/{id}/renewal = - -
        POST /auctions/{id}/reopening = O O
        GET /auctions/{id}/results = - PMO
        POST /auctions/{id}/revocation = - -
        POST /auctions/{id}/sign-off = M M
        GET /auctions/{id}/status = PMO PMO
        POST /auctions/{id}/times = O O
        GET /auctions/{id}/what-if = - MO
        POST /company-sign-in = - -
        GET /company-sign-in/callback = - -
        GET /favicon.ico = SPMO SPMO
        GET /healthz = SPMO SPMO
        HEAD /healthz = SPMO SPMO
        GET /openapi/{documentName}.json = SPMO SPMO
        GET /operators = O O
        POST /operators = O O
        POST /operators/removal = - -
        GET /results/{id} = - SPMO
        GET /results/{id}/awards.csv = - SPMO
        GET /results/{id}/results.json = - SPMO
        GET /results/{id}/results.xlsx = - SPMO
        GET /sign-in/{token} = PMO PMO
        POST /sign-in/{token} = - -
        GET /site.css = SPMO SPMO
        GET /site.js = SPMO SPMO
        GET /api/v1/auctions = PMO PMO
        POST /api/v1/auctions = O O
        GET /api/v1/auctions/{id} = PMO PMO
        PUT /api/v1/auctions/{id} = O O
        POST /api/v1/auctions/{id}/acceptance = M M
        GET /api/v1/auctions/{id}/audit = MO MO
        GET /api/v1/auctions/{id}/awards = - P
        GET /api/v1/auctions/{id}/awards.csv = - P
        GET /api/v1/auctions/{id}/awards.xlsx = - P
        GET /api/v1/auctions/{id}/bundle = - MO
        POST /api/v1/auctions/{id}/cancellation = O O
        DELETE /api/v1/auctions/{id}/clearing = O O
        POST /api/v1/auctions/{id}/clearing = O O
        GET /api/v1/auctions/{id}/colleagues = G G
        POST /api/v1/auctions/{id}/colleagues = L L
        DELETE /api/v1/auctions/{id}/colleagues/{invited} = - -
        POST /api/v1/auctions/{id}/colleagues/{invited}/link = - -
        POST /api/v1/auctions/{id}/copy = O O
        GET /api/v1/auctions/{id}/explanation = - M
        GET /api/v1/auctions/{id}/invitations = MO MO
        POST /api/v1/auctions/{id}/invitations = O O
        POST /api/v1/auctions/{id}/invitations/all = O O
        DELETE /api/v1/auctions/{id}/invitations/{invited} = - -
        POST /api/v1/auctions/{id}/invitations/{invited}/link = - -
        GET /api/v1/auctions/{id}/notices = PMO PMO
        POST /api/v1/auctions/{id}/notices = O O
        GET /api/v1/auctions/{id}/objections = MO MO
        POST /api/v1/auctions/{id}/objections = M M
        GET /api/v1/auctions/{id}/offers = P P
        PUT /api/v1/auctions/{id}/offers = T T
        POST /api/v1/auctions/{id}/offers/check = P P
        GET /api/v1/auctions/{id}/offers/receipts/{hash} = - -
        GET /api/v1/auctions/{id}/offers/versions/{hash} = - -
        PUT /api/v1/auctions/{id}/parameters = O O
        GET /api/v1/auctions/{id}/practice/explanation = PMO PMO
        PUT /api/v1/auctions/{id}/practice/offers = P P
        POST /api/v1/auctions/{id}/practice/what-if = PMO PMO
        POST /api/v1/auctions/{id}/practice/what-to-offer = P P
        GET /api/v1/auctions/{id}/proposals = PMO PMO
        POST /api/v1/auctions/{id}/proposals/{proposal}/approval = - -
        POST /api/v1/auctions/{id}/proposals/{proposal}/refusal = - -
        POST /api/v1/auctions/{id}/publication = O O
        GET /api/v1/auctions/{id}/receipts = MO MO
        GET /api/v1/auctions/{id}/register = MO MO
        PUT /api/v1/auctions/{id}/register = O O
        GET /api/v1/auctions/{id}/register.csv = MO MO
        POST /api/v1/auctions/{id}/release = O O
        POST /api/v1/auctions/{id}/reopening = O O
        GET /api/v1/auctions/{id}/results = - MO
        POST /api/v1/auctions/{id}/sign-off = M M
        GET /api/v1/auctions/{id}/terms = PMO PMO
        PUT /api/v1/auctions/{id}/times = O O
        GET /api/v1/auctions/{id}/turnout = MO MO
        POST /api/v1/auctions/{id}/what-if = MO MO
        GET /api/v1/me = PMO PMO
        PUT /api/v1/me = PMO PMO
        POST /api/v1/me/links = PMO PMO
        DELETE /api/v1/me/tokens = PMO PMO
        POST /api/v1/me/tokens = PMO PMO
        GET /api/v1/operators = MO MO
        POST /api/v1/operators = O O
        DELETE /api/v1/operators/{invited} = - -
        GET /api/v1/results = SPMO SPMO
        GET /api/v1/results/{id} = - SPMO
        GET /api/v1/results/{id}/awards.csv = - SPMO
        GET /api/v1/results/{id}/results.xlsx = - SPMO
        POST /api/v1/sign-in = - -
        POST /api/v1/sign-out = PMO PMO
        """;

    public static Dictionary<string, (string WhileOpen, string Published)> Routes { get; } =
        Table
            .Split('\n')
            .Select(line => line.Split(' '))
            .ToDictionary(words => $"{words[0]} {words[1]}", words => (words[3], words[4]));
}
