<?xml version="1.0" encoding="UTF-8"?>
<asnx:module xmlns:asnx="urn:ietf:params:xml:ns:asnx"
             name="Denials">

  <namedType name="Text" type="asnx:UTF8String"/>

  <namedType name="Denied">
    <type>
      <sequence>
        <element name="a">
          <type>
            <prefixed type="Text">
              <XER>
                <not-anyAttributes/>
              </XER>
            </prefixed>
          </type>
        </element>
        <element name="b">
          <type>
            <prefixed type="Text">
              <XER>
                <not-anyElement/>
              </XER>
            </prefixed>
          </type>
        </element>
        <element name="c">
          <type>
            <prefixed type="Text">
              <XER>
                <not-attribute/>
              </XER>
            </prefixed>
          </type>
        </element>
        <element name="d">
          <type>
            <prefixed type="Text">
              <XER>
                <not-base64/>
              </XER>
            </prefixed>
          </type>
        </element>
        <element name="e">
          <type>
            <prefixed type="Text">
              <XER>
                <not-decimal/>
              </XER>
            </prefixed>
          </type>
        </element>
        <element name="f">
          <type>
            <prefixed type="Text">
              <XER>
                <not-defaultForEmpty/>
              </XER>
            </prefixed>
          </type>
        </element>
        <element name="g">
          <type>
            <prefixed type="Text">
              <XER>
                <not-embedValues/>
              </XER>
            </prefixed>
          </type>
        </element>
        <element name="h">
          <type>
            <prefixed type="Text">
              <XER>
                <not-list/>
              </XER>
            </prefixed>
          </type>
        </element>
        <element name="i">
          <type>
            <prefixed type="Text">
              <XER>
                <not-name/>
              </XER>
            </prefixed>
          </type>
        </element>
        <element name="j">
          <type>
            <prefixed type="Text">
              <XER>
                <not-namespace/>
              </XER>
            </prefixed>
          </type>
        </element>
        <element name="k">
          <type>
            <prefixed type="Text">
              <XER>
                <not-piOrComment/>
              </XER>
            </prefixed>
          </type>
        </element>
        <element name="l">
          <type>
            <prefixed type="Text">
              <XER>
                <not-text/>
              </XER>
            </prefixed>
          </type>
        </element>
        <element name="m">
          <type>
            <prefixed type="Text">
              <XER>
                <not-untagged/>
              </XER>
            </prefixed>
          </type>
        </element>
        <element name="n">
          <type>
            <prefixed type="Text">
              <XER>
                <not-useNil/>
              </XER>
            </prefixed>
          </type>
        </element>
        <element name="o">
          <type>
            <prefixed type="Text">
              <XER>
                <not-useNumber/>
              </XER>
            </prefixed>
          </type>
        </element>
        <element name="p">
          <type>
            <prefixed type="Text">
              <XER>
                <not-useOrder/>
              </XER>
            </prefixed>
          </type>
        </element>
        <element name="q">
          <type>
            <prefixed type="Text">
              <XER>
                <not-useQName/>
              </XER>
            </prefixed>
          </type>
        </element>
        <element name="r">
          <type>
            <prefixed type="Text">
              <XER>
                <not-useType/>
              </XER>
            </prefixed>
          </type>
        </element>
        <element name="s">
          <type>
            <prefixed type="Text">
              <XER>
                <not-useUnion/>
              </XER>
            </prefixed>
          </type>
        </element>
        <element name="t">
          <type>
            <prefixed type="Text">
              <XER>
                <not-whiteSpace/>
              </XER>
            </prefixed>
          </type>
        </element>
      </sequence>
    </type>
  </namedType>

  <encodingControls>
    <XER>
      <targettedInstruction>
        <not-name/>
        <target type="Text"/>
      </targettedInstruction>
    </XER>
  </encodingControls>

</asnx:module>
