namespace Tandem.Scheduling;

/// <summary>
/// A way to guess which labels are promising. No one way suits every book, and none affects a bound. A label's <i>lead</i>
/// is how far its latest machine is ahead of the others, as a root mean square.
/// </summary>
/// <param name="Allowance">How much of the best plan's future waste to expect.</param>
/// <param name="LeadWaste">The part of the lead that is expected to turn into idle time.</param>
/// <param name="LoadPrice">What a step of load costs beyond what the tables say, in delays to the next few orders.</param>
/// <param name="LeadPrice">The same for a step of lead.</param>
internal sealed record Ranking(double Allowance, double LeadWaste, double LoadPrice, double LeadPrice)
{
    /// <summary>Trusts the tables.</summary>
    public static readonly Ranking Lean = new(1, 0.001, 0.5, 0);

    /// <summary>Keeps the machines abreast, which several finishing machines do not do by themselves.</summary>
    public static readonly Ranking Level = new(0.5, 0.04, 3, 0.2);

    /// <summary>Minds the next orders more than the load.</summary>
    public static readonly Ranking Prompt = new(1, 0.1, 1, 1.5);

    /// <summary>Minds the load above all.</summary>
    public static readonly Ranking Thrifty = new(0, 0.005, 6, 0.1);

    /// <summary>Goes by the bound alone. That pays with a <see cref="TimelineTable"/>, which sees what the others guess at.</summary>
    public static readonly Ranking ByBound = new(0, 0, 0, 0);

    public static Ranking[] BestFirstFor(WorkshopModel model) =>
        model.HasOneFinisher ? [Lean, Thrifty, Level, Prompt] : [Level, Thrifty, Lean, Prompt];
}
