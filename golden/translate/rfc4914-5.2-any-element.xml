<?xml version="1.0" encoding="UTF-8"?>
<asnx:module xmlns:asnx="urn:ietf:params:xml:ns:asnx"
             name="Wildcards">

  <namedType name="Free">
    <type>
      <prefixed type="asnx:UTF8String">
        <XER>
          <anyElement/>
        </XER>
      </prefixed>
    </type>
  </namedType>

  <namedType name="From">
    <type>
      <prefixed type="asnx:UTF8String">
        <XER>
          <anyElement>
            <from>
              <namespace>urn:example:a</namespace>
            </from>
          </anyElement>
        </XER>
      </prefixed>
    </type>
  </namedType>

  <namedType name="Except" type="asnx:UTF8String"/>

  <encodingControls>
    <XER>
      <targettedInstruction>
        <anyElement>
          <except>
            <namespace>urn:example:a</namespace>
            <local/>
          </except>
        </anyElement>
        <target type="Except"/>
      </targettedInstruction>
    </XER>
  </encodingControls>

</asnx:module>
