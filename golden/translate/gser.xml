<?xml version="1.0" encoding="UTF-8"?>
<asnx:module xmlns:asnx="urn:ietf:params:xml:ns:asnx"
             name="Gser">

  <namedType name="Text">
    <type>
      <prefixed>
        <GSER>
          <choiceOfStrings precedence="narrow Wide"/>
        </GSER>
        <type>
          <choice>
            <element name="Wide" type="asnx:UTF8String"/>
            <attribute name="narrow" type="asnx:PrintableString"/>
          </choice>
        </type>
      </prefixed>
    </type>
  </namedType>

  <encodingControls>
    <GSER/>
  </encodingControls>

</asnx:module>
