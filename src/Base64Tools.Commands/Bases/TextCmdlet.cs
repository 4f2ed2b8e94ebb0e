using System.Collections;
using Base64Tools.Commands.Input;

namespace Base64Tools.Commands;

/// <summary>A cmdlet whose items are short texts, such as tokens and notes, and never files.</summary>
public abstract class TextCmdlet : Base64Cmdlet
{
    private protected TextCmdlet()
    {
    }

    [Parameter(Mandatory = true, Position = 0, ValueFromPipeline = true), Alias("Text")]
    [AllowNull, AllowEmptyString, AllowEmptyCollection]
    public virtual object? InputObject { get; set; }

    private protected virtual Purpose Purpose => Purpose.ReadEncodedText;

    protected sealed override void ProcessRecord()
    {
        bool isList = TextInput.Unwrap(InputObject) is ICollection and not (IDictionary or byte[]);
        foreach (object? item in isList ? (ICollection)TextInput.Unwrap(InputObject)! : new[] { InputObject })
        {
            if (TextInput.Unwrap(item) is not null)
            {
                Attempt(null, () => Process(item!, isSoleArgument: !isList && !MyInvocation.ExpectingInput));
            }
            else if (!isList && !MyInvocation.ExpectingInput)
            {
                Attempt(null, () => throw Refusals.NullArgument());
            }
        }
    }

    private protected virtual void Process(object item, bool isSoleArgument)
    {
        object? meaning = Meanings.Of(item, new InputContext(Purpose, Monitor), isSoleArgument);
        Process(meaning as string ?? throw Refusals.ForText(item, Purpose, meaning));
    }

    private protected abstract void Process(string text);

    /// <summary>Such a line stands between the tokens or notes of a file, and is not one itself.</summary>
    private protected bool IsBlankLineOfFile(string text) =>
        string.IsNullOrWhiteSpace(text) && LineOrigin.Of(InputObject) is not null;
}
