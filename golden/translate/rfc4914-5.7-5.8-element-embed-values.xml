<?xml version="1.0" encoding="UTF-8"?>
<asnx:module xmlns:asnx="urn:ietf:params:xml:ns:asnx"
             name="Prose">

  <namedType name="Paragraph">
    <type>
      <prefixed>
        <XER>
          <embedValues/>
        </XER>
        <type>
          <sequence>
            <element name="texts">
              <type>
                <sequenceOf>
                  <element name="item" identifier="" type="asnx:UTF8String"/>
                </sequenceOf>
              </type>
            </element>
            <element name="word">
              <type>
                <prefixed type="asnx:UTF8String">
                  <XER>
                    <element/>
                  </XER>
                </prefixed>
              </type>
            </element>
          </sequence>
        </type>
      </prefixed>
    </type>
  </namedType>

  <encodingControls>
    <XER>
      <targettedInstruction>
        <element/>
        <target type="Paragraph">
          <component>texts</component>
        </target>
      </targettedInstruction>
    </XER>
  </encodingControls>

</asnx:module>
