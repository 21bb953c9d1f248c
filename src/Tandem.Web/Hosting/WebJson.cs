using System.Text.Json;
using System.Text.Json.Nodes;
using System.Text.Json.Serialization;
using Tandem.Files;

namespace Tandem.Web;

/// <summary>
/// The server's own JSON: how it is spelled, and every type that is sent as it. The code for each type is generated when
/// Tandem is compiled, since the native build can make none later. Plans are written by the command line's writers instead.
/// </summary>
[JsonSourceGenerationOptions(
    JsonSerializerDefaults.Web,
    GenerationMode = JsonSourceGenerationMode.Metadata,
    DefaultIgnoreCondition = JsonIgnoreCondition.WhenWritingNull,
    RespectNullableAnnotations = true,
    RespectRequiredConstructorParameters = true
)]
[JsonSerializable(typeof(ChartView.Chart))]
[JsonSerializable(typeof(FairnessOffer))]
[JsonSerializable(typeof(FewerLate))]
[JsonSerializable(typeof(JsonObject))]
[JsonSerializable(typeof(MoveToNow))]
[JsonSerializable(typeof(OpenedFile))]
[JsonSerializable(typeof(PageCatalog))]
[JsonSerializable(typeof(PageQuestion.Body))]
[JsonSerializable(typeof(PinCosts))]
[JsonSerializable(typeof(PlanView))]
[JsonSerializable(typeof(ProposedStart))]
[JsonSerializable(typeof(QuoteView))]
[JsonSerializable(typeof(Refusal.Details))]
[JsonSerializable(typeof(Screening))]
[JsonSerializable(typeof(ShopChange))]
[JsonSerializable(typeof(StatedUnits))]
[JsonSerializable(typeof(WorkListView))]
internal sealed partial class WebJson : JsonSerializerContext
{
    // Made on first use, because the generated half of this class may be initialised after this one.
    public static WebJson Compact => field ??= new(new(Default.Options) { Encoder = JsonAnswer.Encoder });

    public static WebJson Indented => field ??= new(new(Compact.Options) { WriteIndented = true, NewLine = "\n" });
}
